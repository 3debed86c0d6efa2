import mysql from 'mysql2/promise';
import pg from 'pg';

/** Connects to PostgreSQL or MariaDB, whichever the URL names. */
export async function connect(url) {
  if (url.startsWith('postgresql:')) {
    const client = new pg.Client(url);
    await client.connect();
    return { query: async (sql) => (await client.query(sql)).rows, close: () => client.end() };
  }
  const connection = await mysql.createConnection(url);
  return { query: async (sql) => (await connection.query(sql))[0], close: () => connection.end() };
}
