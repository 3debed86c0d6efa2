import { type Language, STOPPED } from '../language.ts';

export const rust: Language = {
  runners: {
    cargo: {
      command: /\bcargo\b/,
      report: 'use cargo-nextest, with path = "junit.xml" under [profile.default.junit]',
      failureCodes: [100],
    },
  },
  signsInOutput: [{ sign: /were not run due to test failure/, clause: STOPPED }],
  hasInit: true,
};
