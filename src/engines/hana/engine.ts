import { insideBlock } from '../../sql/scripts/split.ts';
import { parseCommon } from '../../sql/urls/common.ts';
import type { JdbcUrl } from '../../sql/urls/jdbc-url.ts';
import type { Engine } from '../engine.ts';
import { emptyWith, isRegularName, STRONG_PASSWORD, taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

const VERSION = '2.00.088.00.20251110.1';
const [SYSTEM_PORT, TENANT_PORT] = [39017, 39041];

const isSystemDatabase = ({ addresses, database = 'SYSTEMDB' }: JdbcUrl) =>
  addresses[0]?.port === SYSTEM_PORT && database.toUpperCase() === 'SYSTEMDB';

export const hana: Engine = {
  ecosystem,
  dialect: /^(Abstract)?HANA/i,
  url: /^sap:/,
  urlSyntaxes: [{ prefix: /^sap:\/\//i, parse: (rest) => parseCommon(rest, { hostSeparators: ';,' }) }],
  driver: /^com\.sap\.db\./,
  port: 30015,
  defaultDriver: {
    url: /^sap:/,
    coordinates: ['com.sap.cloud.db.jdbc:ngdbc:2.25.9'],
    className: 'com.sap.db.jdbc.Driver',
  },
  jvm: { hibernateDialect: 'HANA', flywayModule: 'flyway-database-saphana' },
  defaultUrl: () => `jdbc:sap://localhost:${TENANT_PORT}/`,
  account: { password: STRONG_PASSWORD },
  probe: 'SELECT 1 FROM DUMMY',
  script: { continues: insideBlock },
  empty: emptyWith({
    after: `SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM sequences WHERE schema_name = CURRENT_SCHEMA`,
  }),
  container: {
    images: taggedImages(
      'saplabs/hanaexpress',
      /^(2\.00\.\d{3}\.\d\d\.\d{8}\.\d+|latest)$/,
      `2, or a whole tag such as ${VERSION}`,
      (version) => (/^2(\.00?)?$/.test(version) ? VERSION : version),
    ),
    version: VERSION,
    licence: "SAP's developer agreement for HANA, express edition",
    seconds: 1200,
    port: (url) => (isSystemDatabase(url) ? SYSTEM_PORT : TENANT_PORT),
    startedLog: { images: /hanaexpress/, line: /Startup finished/ },
    refuse({ username, password }) {
      if (!isRegularName(username)) return 'A user name starts with a letter, and holds only letters, digits and "_".';
      return [/^[^"]{8,64}$/, /[A-Z]/, /[a-z]/, /\d/].every((rule) => rule.test(password))
        ? undefined
        : 'A password has 8 to 64 characters, with upper case, lower case and a digit, and no double quote.';
    },
    // Given a database's name, the driver asks for its address, which holds only inside the container.
    adaptUrl: (text, url) =>
      isSystemDatabase(url) ? text : text.replace(/(?<=[?&])databaseName=[^&]*&?/i, '').replace(/[?&]$/, ''),
    launch({ username, password, randomPassword }) {
      const file = {
        directory: '/db-matrix',
        name: 'passwords.json',
        content: JSON.stringify({ master_password: randomPassword }),
      };
      const statement =
        username.toUpperCase() === 'SYSTEM'
          ? `ALTER USER SYSTEM PASSWORD "${password}"`
          : `CREATE USER ${username} PASSWORD "${password}" NO FORCE_FIRST_PASSWORD_CHANGE`;
      return {
        file,
        command: ['--passwords-url', `file://${file.directory}/${file.name}`, '--agree-to-sap-license'],
        options: [
          '--ulimit=nofile=524200:524200',
          ...['kernel.shmmax=1073741824', 'kernel.shmall=8388608', 'net.ipv4.ip_local_port_range=40000 60999'].map(
            (value) => `--sysctl=${value}`,
          ),
        ],
        provision: {
          username: 'SYSTEM',
          password: randomPassword,
          database: '',
          jdbcUrl: (host, port) => `jdbc:sap://${host}:${port}/`,
          statements: [statement],
        },
      };
    },
  },
};
