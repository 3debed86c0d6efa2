import { literal } from '../../sql/quoting.ts';
import { parseCommon } from '../../sql/urls/common.ts';
import type { Engine } from '../engine.ts';
import { isRegularName, STRONG_PASSWORD } from '../shared.ts';
import { TRANSACT_SQL } from '../sqlserver/engine.ts';
import { ecosystem } from './ecosystem.ts';

export const sybase: Engine = {
  ecosystem,
  dialect: /^Sybase/i,
  url: /^(jtds:)?sybase:/,
  urlSyntaxes: [{ prefix: /^sybase:tds:/i, parse: parseCommon }],
  driver: /^com\.sybase\./,
  port: 5000,
  defaultDriver: {
    url: /^jtds:/,
    coordinates: ['net.sourceforge.jtds:jtds:1.3.1'],
    className: 'net.sourceforge.jtds.jdbc.Driver',
  },
  jvm: { hibernateDialect: 'SybaseASE', flywayModule: 'flyway-database-sybasease' },
  defaultUrl: (database) => `jdbc:jtds:sybase://localhost:5000/${database}`,
  account: { password: STRONG_PASSWORD },
  probe: 'SELECT 1',
  script: TRANSACT_SQL,
  container: {
    seconds: 300,
    refuse: ({ username, database }) =>
      [username, database || 'master'].every(isRegularName) ? undefined : 'A name holds only letters, digits and "_".',
    // No vendor image exists, so we can make the account only if we are told the administrator's password.
    launch({ username, password, database, url, imageEnv: { SA_PASSWORD } }) {
      if (SA_PASSWORD === undefined) return {};
      const statements = [
        ...(database ? [`IF DB_ID('${database}') IS NULL CREATE DATABASE ${database}`] : []),
        ...(username === 'sa'
          ? []
          : [
              `IF SUSER_ID('${username}') IS NULL EXEC sp_addlogin '${username}', ${literal(password)}`,
              `GRANT ROLE sa_role TO ${username}`,
            ]),
      ];
      const jdbcUrl = (host: string, port: number) =>
        `jdbc:${url.target.startsWith('jtds:') ? 'jtds:sybase://' : 'sybase:Tds:'}${host}:${port}/master`;
      return { provision: { username: 'sa', password: SA_PASSWORD, database: 'master', jdbcUrl, statements } };
    },
  },
};
