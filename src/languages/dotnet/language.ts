import type { Language } from '../language.ts';

export const dotnet: Language = {
  runners: {
    dotnet: {
      command: /\bdotnet\b/,
      report: 'add --logger trx',
      failureCodes: [1, 2],
      connect: 'Make the tests open DB_ADO_NET, or set env: { ConnectionStrings__NAME: "${db.ado-net}" }',
    },
  },
  signsInOutput: [
    { sign: /Test host process crashed|The active test run was aborted/, clause: 'the test host crashed' },
  ],
  hasInit: true,
};
