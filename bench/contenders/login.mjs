/** How the two benchmarked engines are started by hand, and logged in to. */
export const SERVERS = {
  postgresql: {
    image: 'postgres:18',
    port: 5432,
    env: { POSTGRES_USER: 'app', POSTGRES_PASSWORD: 'app', POSTGRES_DB: 'app' },
    health: 'pg_isready -h 127.0.0.1',
    async connect(port) {
      const client = new (await import('pg')).default.Client({
        host: '127.0.0.1',
        port,
        user: 'app',
        password: 'app',
        database: 'app',
      });
      await client.on('error', () => {}).connect();
      return client;
    },
  },
  mariadb: {
    image: 'mariadb:11.8',
    port: 3306,
    env: { MARIADB_ROOT_PASSWORD: 'app', MARIADB_USER: 'app', MARIADB_PASSWORD: 'app', MARIADB_DATABASE: 'app' },
    health: 'mariadb-admin ping -h 127.0.0.1 -uapp -papp',
    connect: async (port) =>
      (await import('mysql2/promise')).createConnection({
        host: '127.0.0.1',
        port,
        user: 'app',
        password: 'app',
        database: 'app',
      }),
  },
};

export const BENCH_LABEL = 'db-matrix-bench';

export async function logIn(server, port) {
  const client = await server.connect(port);
  await client.query('select 1');
  await client.end();
}
