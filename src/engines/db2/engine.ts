import { isPlain } from '../../sql/quoting.ts';
import { insideBlock } from '../../sql/scripts/split.ts';
import { parseCommon } from '../../sql/urls/common.ts';
import type { Engine } from '../engine.ts';
import { emptyWith, STRONG_PASSWORD, taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

/** IBM publishes no tag for a whole release, so each stands for its newest one. */
function fullVersion(version: string): string {
  if (/^11(\.5)?$/.test(version)) return '11.5.9.0';
  if (/^12(\.1)?$/.test(version)) return '12.1.5.0';
  return version.replace(/^\d+\.\d+\.\d+$/, '$&.0');
}

export const db2: Engine = {
  ecosystem,
  dialect: /^DB2/i,
  url: /^db2:/,
  urlSyntaxes: [{ prefix: /^db2:\/\//i, parse: (rest) => parseCommon(rest, { databaseEnd: /[:;]/ }) }],
  driver: /^com\.ibm\.db2\./i,
  port: 50000,
  defaultDriver: {
    url: /^db2:/,
    coordinates: ['com.ibm.db2:jcc:12.1.0.0'],
    className: 'com.ibm.db2.jcc.DB2Driver',
  },
  jvm: { hibernateDialect: 'DB2', flywayModule: 'flyway-database-db2', quarkusKind: 'db2' },
  defaultUrl: (database) => `jdbc:db2://localhost:50000/${database}`,
  account: { username: 'db2inst1', password: STRONG_PASSWORD },
  probe: 'SELECT 1 FROM SYSIBM.SYSDUMMY1',
  script: { setDelimiter: /[ \t]*--#SET TERMINATOR[ \t]+(\S+).*/iy, continues: insideBlock },
  empty: emptyWith({
    after: `SELECT 'DROP SEQUENCE "' || seqname || '"' FROM syscat.sequences WHERE seqschema = CURRENT SCHEMA AND seqtype = 'S'`,
  }),
  container: {
    images: taggedImages(
      'icr.io/db2_community/db2',
      /^(1[1-9](\.\d+){3}[\w-]*|latest)$/,
      '11.5, 12.1, or all four numbers, as in 11.5.9.0',
      fullVersion,
    ),
    version: '12.1.5.0',
    accountVariables: { username: ['DB2INSTANCE'], password: ['DB2INST1_PASSWORD'], database: ['DBNAME'] },
    licence: "IBM's Db2 Community Edition licence",
    seconds: 900,
    startedLog: { images: /(db2_community|ibmcom)\/db2\b/, line: /Setup has completed/ },
    refuse({ username, password, database }) {
      if (!/^[A-Za-z]\w{0,7}$/.test(database))
        return 'A database name starts with a letter, and has up to 8 letters, digits and "_".';
      if (!/^(?!ibm|sql|sys)[a-z][a-z\d_]{0,7}$/.test(username)) {
        return 'The user owns the instance, so it has up to 8 lower-case letters, digits and "_", and does not start with ibm, sql or sys.';
      }
      return /^[^\r\n]+$/.test(password) ? undefined : 'A password is not empty, and holds no line break.';
    },
    launch: ({ username, password, database, randomPassword }) => ({
      options: ['--privileged'],
      env: {
        LICENSE: 'accept',
        DB2INSTANCE: username,
        DB2INST1_PASSWORD: isPlain(password) ? password : randomPassword,
        DBNAME: database,
        AUTOCONFIG: 'false',
        ARCHIVE_LOGS: 'false',
      },
      // Db2's users are those of the operating system.
      provisionCommand: isPlain(password) ? undefined : { command: ['chpasswd'], input: `${username}:${password}\n` },
    }),
  },
};
