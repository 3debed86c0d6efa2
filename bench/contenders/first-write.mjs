import { createConnection } from 'mysql2/promise';
import pg from 'pg';

export function connect(url) {
  return url.startsWith('postgres')
    ? new pg.Client(url).connect()
    : createConnection({ uri: url, multipleStatements: true });
}

/** What a test does first with its database. */
export async function write(url) {
  const client = await connect(url);
  await client.query("insert into t0 values (1, 'a')");
  await client.end();
}
