import { encodeUrlPart } from '../shared/secrets.ts';
import type { Engine } from './engine.ts';
import { emptyPostgres } from './postgresql-empty.ts';
import { identifier, isPlain, literal } from './sql/quoting.ts';
import { insideBlock, type ScriptSyntax } from './sql/script.ts';

export const POSTGRES_SCRIPT: ScriptSyntax = {
  opaque: /(?<![\w$])(?:(\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[\s\S]*?(?:\1|$)|[eE]'(?:[^'\\]+|\\[\s\S]|'')*(?:'|\\?$))/uy,
  nestedComments: true,
  clientLine: /\\(?:(?:un)?restrict|echo|set ON_ERROR_STOP)\b.*/y,
  continues: (code) =>
    code.split('(').length > code.split(')').length || (/\bBEGIN\s+ATOMIC\b/i.test(code) && insideBlock(code)),
  unsupported: [/^\\|^COPY\b.*\bFROM\s+STDIN\b/is, 'Use plain SQL; "pg_dump --inserts" writes it.'],
};

export const postgresql: Engine = {
  dialect: /^Postg/i,
  url: /^(postgresql|pgsql)[:_]/,
  driver: /^org\.postgresql\./,
  protocol: 'postgres',
  port: 5432,
  defaultDriver: {
    url: /^postgresql:/,
    coordinates: ['org.postgresql:postgresql:42.7.8'],
    className: 'org.postgresql.Driver',
  },
  defaultUrl: (database) => `jdbc:postgresql://localhost:5432/${encodeUrlPart(database)}`,
  script: POSTGRES_SCRIPT,
  empty: emptyPostgres,
  // By database, since a count goes with its database. Before version 15 they are missing, or come up to 0.5 s late.
  async countLogins(connection) {
    if (!(Number(/\d+/.exec(connection.version)?.[0]) >= 15)) return undefined;
    const rows = await connection.query('SELECT datid, sessions FROM pg_stat_database');
    return Object.fromEntries(rows.map(([database, logins]) => [database, Number(logins)]));
  },
  openedClasses: ['org.postgresql.core.v3.QueryExecutorImpl'],
  container: {
    image: 'postgres:${version}',
    version: '18',
    seconds: 120,
    servers: ['postgres'],
    skipsInitialisation: true,
    refuse({ username, database }) {
      if (username.startsWith('pg_')) return 'A user name must not start with "pg_".';
      return [username, database].some((name) => Buffer.byteLength(name) > 63)
        ? 'A name has at most 63 bytes.'
        : undefined;
    },
    launch({ username, password, database, randomPassword, imageEnv, tune }) {
      // initdb takes the password as one line, and pastes the user's name into SQL.
      const bySql = /[\r\n]/.test(password) || !isPlain(username);
      const [role, name] = [identifier(username), database || username];
      const statements = [
        `${username === 'postgres' ? 'ALTER' : 'CREATE'} ROLE ${role} SUPERUSER LOGIN PASSWORD ${literal(password)}`,
        `ALTER DATABASE ${identifier(name)} OWNER TO ${role}`,
      ];
      return {
        env: {
          POSTGRES_USER: bySql ? 'postgres' : username,
          POSTGRES_DB: name,
          ...(password
            ? { POSTGRES_PASSWORD: bySql ? randomPassword : password }
            : { POSTGRES_HOST_AUTH_METHOD: 'trust' }),
          // -N is --no-sync, whose long name has changed.
          ...(tune && { POSTGRES_INITDB_ARGS: `${imageEnv.POSTGRES_INITDB_ARGS ?? ''} -N`.trim() }),
        },
        flags: tune ? ['fsync', 'synchronous_commit', 'full_page_writes'].flatMap((name) => ['-c', `${name}=off`]) : [],
        dataDirectory: imageEnv.PGDATA,
        provision: bySql ? { username: 'postgres', password: randomPassword, database: name, statements } : undefined,
      };
    },
  },
};
