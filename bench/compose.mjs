import { interleave, timeProcess } from './measure.mjs';
import { byUs } from './start.mjs';
import { boundRow, ratioRow, workspace } from './workspace.mjs';

/** Without a health check, `--wait` ends before a log-in works. With a slower one, it would lose to any log-in. */
const COMPOSE_FILE = `services:
  db:
    image: postgres:18
    environment: { POSTGRES_USER: app, POSTGRES_PASSWORD: app }
    ports: ["127.0.0.1:25432:5432"]
    healthcheck: { test: [CMD, pg_isready, --host, 127.0.0.1], interval: 500ms, retries: 200 }
`;

export async function* rows() {
  const app = workspace({
    'compose.yaml': COMPOSE_FILE,
    'databases/db/profile.yml': 'compose: { service: db }\ndependencies: []',
  });
  // Docker finds its plug-ins through this.
  app.options.env.DOCKER_CONFIG = process.env.DOCKER_CONFIG;
  const compose = (...args) => timeProcess('docker', ['compose', ...args], app.options);
  const { ours, bare } = await interleave({
    ours: () => byUs(app, async () => (await app.cli('up', 'db')).ms),
    async bare() {
      try {
        return (await compose('up', '--wait')).ms;
      } finally {
        await compose('down', '--volumes', '--timeout', '0');
      }
    },
  });
  yield ratioRow('PostgreSQL from a Compose file, until a log-in works', ours, '`docker compose up --wait`', bare);
  yield boundRow('What `compose` adds to that', (ours - bare) / 1000, 0.3, 's');
}
