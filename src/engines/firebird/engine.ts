import { isPlain, literal } from '../../sql/quoting.ts';
import { insideBlock } from '../../sql/scripts/split.ts';
import type { Engine } from '../engine.ts';
import { emptyWith, isRegularName, taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';
import { urlSyntaxes } from './url.ts';

const DATA = '/var/lib/firebird/data';
const ROUTINE =
  /^(EXECUTE\s+BLOCK|(CREATE(\s+OR\s+ALTER)?|RECREATE|ALTER)\s+(PROCEDURE|FUNCTION|TRIGGER|PACKAGE))\b.*\bAS\b/is;

const dropEach = (kind: string, table: string, column: string) =>
  `SELECT 'DROP ${kind} "' || TRIM(RDB$${column}_NAME) || '"' FROM RDB$${table} WHERE COALESCE(RDB$SYSTEM_FLAG, 0) = 0`;

export const firebird: Engine = {
  ecosystem,
  dialect: /^Firebird/i,
  url: /^firebird(sql)?:/,
  urlSyntaxes,
  driver: /^org\.firebirdsql\./,
  port: 3050,
  defaultDriver: {
    url: /^firebird(sql)?:/,
    coordinates: ['org.firebirdsql.jdbc:jaybird:6.0.3'],
    upToJava: { 16: ['org.firebirdsql.jdbc:jaybird:5.0.9.java8'] },
    className: 'org.firebirdsql.jdbc.FBDriver',
  },
  jvm: { hibernateDialect: 'Firebird', flywayModule: 'flyway-firebird' },
  defaultUrl: (database) => `jdbc:firebirdsql://localhost:3050/${database}?encoding=UTF8`,
  probe: 'SELECT 1 FROM RDB$DATABASE',
  script: {
    setDelimiter: /[ \t]*SET[ \t]+TERM[ \t]+(\S+?)[ \t]*\S[ \t]*$/imy,
    clientLine: /[ \t]*(?:SET[ \t]+(?:SQL[ \t]+DIALECT|NAMES|AUTODDL)\b.*|COMMIT(?:[ \t]+WORK)?[ \t]*[;^][ \t]*$)/imy,
    continues: (code) => ROUTINE.test(code) && (!/\bBEGIN\b/i.test(code) || insideBlock(code)),
  },
  empty: emptyWith({
    before: `${dropEach('TRIGGER', 'TRIGGERS', 'TRIGGER')} UNION ALL ${dropEach('PROCEDURE', 'PROCEDURES', 'PROCEDURE')}`,
    after: dropEach('SEQUENCE', 'GENERATORS', 'GENERATOR'),
  }),
  container: {
    images: taggedImages(
      'firebirdsql/firebird',
      /^[3-9](\.0\.\d+)?(-[a-z]+)?$|^[a-z]+$/,
      '3, 4, 5 or 5.0.3',
      (version) => version.replace(/^(\d)\.0(?!\.)/, '$1'),
    ),
    version: '5',
    accountVariables: {
      username: ['FIREBIRD_USER'],
      password: ['FIREBIRD_PASSWORD'],
      database: ['FIREBIRD_DATABASE'],
      admin: 'SYSDBA',
      adminPassword: ['FIREBIRD_ROOT_PASSWORD'],
    },
    reservedSettings: /^Remote(ServicePort|BindAddress)$/i,
    seconds: 120,
    refuse({ username, password, database }) {
      if (!isRegularName(username)) return 'A user name starts with a letter, and holds only letters, digits and "_".';
      if (!/^[\w./-]+$/.test(database)) return 'The database is a file name of letters, digits and "_.-/".';
      return password === '' || Buffer.byteLength(password) > 255 ? 'A password has 1 to 255 bytes.' : undefined;
    },
    launch({ username, password, database, given, serverSettings, randomPassword }) {
      const first = isPlain(password) ? password : randomPassword;
      const account =
        username.toUpperCase() === 'SYSDBA'
          ? { FIREBIRD_ROOT_PASSWORD: first }
          : {
              FIREBIRD_ROOT_PASSWORD: given.adminPassword ?? randomPassword,
              FIREBIRD_USER: username,
              FIREBIRD_PASSWORD: first,
            };
      return {
        env: {
          ...(account as Record<string, string>),
          FIREBIRD_DATABASE: database,
          FIREBIRD_DATABASE_DEFAULT_CHARSET: 'UTF8',
          // The server looks for a relative name in the directories that it is restricted to.
          ...(!database.startsWith('/') && { FIREBIRD_CONF_DatabaseAccess: `Restrict ${DATA}` }),
          ...Object.fromEntries(
            Object.entries(serverSettings).map(([name, value]) => [`FIREBIRD_CONF_${name}`, value]),
          ),
        },
        dataDirectory: DATA,
        provision:
          first === password
            ? undefined
            : {
                username,
                password: first,
                database,
                statements: [`ALTER CURRENT USER SET PASSWORD ${literal(password)}`],
              },
      };
    },
  },
};
