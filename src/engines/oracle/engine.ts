import { serverUrl } from '../../sql/connection-strings.ts';
import { isPlain } from '../../sql/quoting.ts';
import { bracketed } from '../../sql/urls/address.ts';
import type { Engine } from '../engine.ts';
import { bareVersion, emptyWith, isRegularName } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';
import { parseOracle } from './url.ts';

const PL_SQL =
  /^(DECLARE|BEGIN|<<|CREATE\s+(OR\s+REPLACE\s+)?((NON)?EDITIONABLE\s+)?(FUNCTION|PROCEDURE|PACKAGE|TRIGGER|TYPE|LIBRARY))/i;

const emptySchema = emptyWith({
  after: `SELECT 'DROP ' || object_type || ' "' || object_name || '"' || DECODE(object_type, 'TYPE', ' FORCE') FROM user_objects
    WHERE object_type IN ('SEQUENCE', 'PROCEDURE', 'FUNCTION', 'PACKAGE', 'SYNONYM', 'TYPE') AND generated = 'N'`,
});

/** Free is 23, whose tags go on to 23.26 for the release named 26. Express Edition is 18 and 21. */
function imageOf(version: string): string | undefined {
  if (version === 'latest') return 'gvenzl/oracle-free:slim-faststart';
  const [, number = '', flavour] =
    /^([\d.]+)(?:c|ai)?((?:-slim|-full)?(?:-faststart)?)$/i.exec(bareVersion(version)) ?? [];
  const suffix = flavour || '-slim-faststart';
  if (number === '26') return `gvenzl/oracle-free:23.26.0${suffix}`;
  if (/^23(\.[2-9]|\.\d\d\.\d+)?$/.test(number)) return `gvenzl/oracle-free:${number}${suffix}`;
  const [, express] = /^(21|18)(\.[34](\.0)?)?$/.exec(number) ?? [];
  return express && `gvenzl/oracle-xe:${express}${suffix}`;
}

const rootOf = (image: string) => (image.includes('oracle-xe') ? 'XE' : 'FREE');

export const oracle: Engine = {
  ecosystem,
  dialect: /^Oracle/i,
  url: /^oracle:/,
  urlSyntaxes: [{ prefix: /^oracle:\w+:/i, parse: parseOracle }],
  driver: /^oracle\./,
  port: 1521,
  connectionStrings: {
    goDsn: (login) => serverUrl('oracle', login),
    adoNet({ host, port, database, username, password }) {
      if (!host) return {};
      return { 'Data Source': `${bracketed(host)}:${port}/${database}`, 'User ID': username, Password: password };
    },
  },
  defaultDriver: {
    url: /^oracle:/,
    coordinates: ['com.oracle.database.jdbc:ojdbc11:23.9.0.25.07'],
    upToJava: { 10: ['com.oracle.database.jdbc:ojdbc8:23.9.0.25.07'] },
    className: 'oracle.jdbc.OracleDriver',
  },
  jvm: {
    hibernateDialect: 'Oracle',
    flywayModule: 'flyway-database-oracle',
    quarkusKind: 'oracle',
    micronautDialect: 'ORACLE',
  },
  defaultUrl: (database) => `jdbc:oracle:thin:@//localhost:1521/${database}`,
  account: { database: 'FREEPDB1' },
  errorInLog: /\bORA-\d+/,
  probe: 'SELECT 1 FROM DUAL',
  script: {
    opaque: /n?q'(?:\[[\s\S]*?\]|\([\s\S]*?\)|\{[\s\S]*?\}|<[\s\S]*?>|([^\s[({<])[\s\S]*?\1)'/iy,
    endLine: /[ \t]*\/[ \t]*$/my,
    clientLine:
      /[ \t]*(?:SET[ \t]+(?:DEFINE|ECHO|FEEDBACK|SERVEROUTPUT|SQLBLANKLINES|VERIFY)|WHENEVER|PROMPT|REM|SHOW[ \t]+ERRORS|EXIT|QUIT)\b.*/iy,
    continues: (code) => PL_SQL.test(code),
    unsupported: [/^(@|CONN(ECT)?\s)/i, 'List each file under "init", or run SQL*Plus in "hooks.before".'],
  },
  async empty(request) {
    if (/^SYS(TEM)?$/i.test(request.login.username))
      throw new Error("this user's schema holds the server's own tables");
    await emptySchema(request);
  },
  container: {
    images: { of: imageOf, forms: '23, 23.9, 26, 21 or 18' },
    version: '23',
    accountVariables: {
      username: ['APP_USER'],
      password: ['APP_USER_PASSWORD'],
      database: ['ORACLE_DATABASE'],
      admin: 'SYSTEM',
      adminPassword: ['ORACLE_PASSWORD'],
      randomAdminPassword: ['ORACLE_RANDOM_PASSWORD'],
    },
    seconds: 600,
    startedLog: { images: /gvenzl\/oracle-(free|xe)|oracle\.com\/database\//, line: /DATABASE IS READY TO USE/ },
    refuse({ username, password, database }) {
      if (![username, database].every(isRegularName))
        return 'A user or service name starts with a letter, and holds only letters, digits and "_".';
      if (username.toUpperCase() === 'SYS') return 'SYS cannot be used; SYSTEM can.';
      return /^[^"\r\n]+$/.test(password)
        ? undefined
        : 'A password is not empty, and holds no double quote or line break.';
    },
    // A SID leads to the root container, which can have no ordinary user. We make a pluggable database of that name.
    adaptUrl(text, { sid, database = '' }, image) {
      const root = rootOf(image);
      const service = database.toUpperCase() === root ? `${root}PDB1` : database;
      if (!sid && service === database) return text;
      const at = text.lastIndexOf('@');
      const target = text
        .slice(at)
        .replace(/\(\s*(sid|service_name)\s*=[^)]*\)|[:/]\w+(?=$|\?)/i, (old) =>
          old.startsWith('(') ? `(SERVICE_NAME=${service})` : `/${service}`,
        );
      return text.slice(0, at) + target;
    },
    launch({ username, password, database, image, given, randomPassword }) {
      const first = isPlain(password) ? password : randomPassword;
      const root = rootOf(image);
      const exists = database.toUpperCase() === `${root}PDB1`;
      const system = username.toUpperCase() === 'SYSTEM';
      return {
        env: {
          ...(system
            ? { ORACLE_PASSWORD: first }
            : { ORACLE_PASSWORD: given.adminPassword ?? randomPassword, APP_USER: username, APP_USER_PASSWORD: first }),
          ...(!exists && { ORACLE_DATABASE: database }),
        },
        provision:
          first === password
            ? undefined
            : {
                username,
                password: first,
                database,
                // SYSTEM belongs to the root container, and only there can its password change.
                jdbcUrl: (host, port) => `jdbc:oracle:thin:@//${host}:${port}/${system ? root : database}`,
                statements: [`ALTER USER ${username} IDENTIFIED BY "${password}" REPLACE "${first}"`],
              },
      };
    },
  },
};
