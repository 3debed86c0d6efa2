import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^oracle(db)?$/,
  drivers: {
    jvm: /\bojdbc\d|quarkus-jdbc-oracle/,
    node: /^oracledb$/m,
    python: /oracledb|cx.oracle|backends\.oracle/i,
    go: /go-ora|godror/,
    dotnet: /Oracle\.(ManagedDataAccess|EntityFramework)/i,
  },
};
