import { spawn } from 'node:child_process';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { type Connection, LoginRefused, type SqlClient } from '../../engines/sql/connection.ts';
import { JVM_HELPER } from '../../shared/assets.ts';
import { Failure } from '../../shared/errors.ts';
import { findJava } from '../../shared/java.ts';
import type { Environment } from '../../shared/settings.ts';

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
}

const MARK = '#db-matrix';

/** One JVM on the profile's driver, which serves one session at a time. `JdbcHelper.java` is the other end. */
export function jdbcClient({ classpath, directory, env, probe = '' }: JdbcOptions): SqlClient {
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
  const child = spawn(java, args, { cwd: directory, env, windowsHide: true });
  let complaints = '';
  const complain = (text: unknown) => {
    complaints = `${complaints}${text}`.slice(-2000);
  };
  child.on('error', complain).stderr.on('data', complain);
  child.stdin.on('error', () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function ask(...fields: string[]): Promise<string[]> {
    child.stdin.write(`${fields.map((field) => Buffer.from(field).toString('base64')).join(' ')}\n`);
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
    dispose: () => child.kill(),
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
