import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { JVM_HELPER } from '../shared/assets.ts';
import { Failure } from '../shared/errors/errors.ts';
import { findJava } from '../shared/processes/java.ts';
import { startProcess } from '../shared/processes/process.ts';
import type { ProcessUndo } from '../shared/processes/process-tree.ts';
import type { Environment } from '../shared/settings.ts';
import { DAY } from '../shared/time.ts';
import type { UndoLog } from '../shared/undo-log.ts';
import { type Connection, LoginRefused, type SqlClient } from './connection.ts';

export interface JdbcConnection extends Connection {
  /** Drops the foreign keys, views and tables of the user's schema. */
  dropTables(): Promise<void>;
}

export interface JdbcOptions {
  classpath: string[];
  /** Relative paths in URLs start here. */
  directory: string;
  env: Environment;
  /** A query that must answer. Without one, the driver checks the connection. */
  probe?: string;
  undoLog?: UndoLog<ProcessUndo>;
}

const MARK = '#db-matrix';

/** One JVM on the profile's driver, which serves one connection at a time. `JdbcHelper.java` is the other end. */
export async function jdbcClient({ classpath, directory, env, probe = '', undoLog }: JdbcOptions): Promise<SqlClient> {
  const java = findJava(env);
  if (!java) {
    throw new Failure('Java is needed to log in to this database, and none is on the PATH.', {
      remedy: 'Install a JDK; in a workflow, run actions/setup-java before this step.',
    });
  }
  const args = [
    '-XX:TieredStopAtLevel=1',
    '-cp',
    [JVM_HELPER, ...classpath].join(path.delimiter),
    'dbmatrix.JdbcHelper',
  ];
  let complaints = '';
  const disposed = new AbortController();
  const options = { cwd: directory, env, signal: disposed.signal, limit: DAY, undoLog };
  const { child, ended } = await startProcess([java, ...args], options, {
    stdio: 'pipe',
    connect({ stdin, stderr }) {
      stdin?.on('error', () => {});
      stderr?.on('data', (text) => {
        complaints = `${complaints}${text}`.slice(-2000);
      });
    },
  });
  const lines = createInterface({ input: child.stdout as Readable })[Symbol.asyncIterator]();

  async function ask(...fields: string[]): Promise<string[]> {
    child.stdin?.write(`${fields.map((field) => Buffer.from(field).toString('base64')).join(' ')}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const [mark, status, ...encoded] = line.value.split(' ');
      if (mark !== MARK) continue;
      const [first = '', ...rest] = encoded.map((field) => Buffer.from(field, 'base64').toString());
      if (status === 'ok') return [first, ...rest];
      if (status === 'fatal')
        throw new Failure(first, { remedy: "Check the profile's driver, driver class and URL, and the Java version." });
      throw rest[0]?.startsWith('28') ? new LoginRefused(first) : new Error(first);
    }
    throw new Failure(`The JDBC helper has stopped. ${complaints.replace(/^Picked up .*/gm, '').trim()}`, {
      remedy: 'Check that "java" runs.',
    });
  }

  return {
    async dispose() {
      disposed.abort();
      await ended;
    },
    async open({ jdbcUrl, username, password, driverClass }): Promise<JdbcConnection> {
      const [version = ''] = await ask('open', jdbcUrl, username, password, driverClass, probe);
      return {
        version,
        async query(sql) {
          const [width, ...cells] = await ask('query', sql);
          const columns = Number(width) || 1;
          return Array.from({ length: cells.length / columns }, (_, row) =>
            cells.slice(row * columns, (row + 1) * columns),
          );
        },
        dropTables: async () => void (await ask('drop')),
        close: async () => void (await ask('close')),
      };
    },
  };
}
