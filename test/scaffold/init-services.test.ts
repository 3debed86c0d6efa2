// The profiles that `init` makes of services, on real servers.

import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { CACHE } from '../rig/places.mjs';
import { need } from '../support/needs.ts';
import { project } from '../support/project.ts';

const ACCOUNT = { POSTGRES_USER: 'shop', POSTGRES_PASSWORD: 'pw', POSTGRES_DB: 'stock' };
const TESTS = `import os, socket, psycopg2
from urllib.parse import urlparse
def test_both():
  cursor = psycopg2.connect(os.environ["SHOP_DB_URL"]).cursor()
  cursor.execute("create table t (i int); select current_user, current_database()")
  assert cursor.fetchone() == ("shop", "stock")
  url = urlparse(os.getenv("REDIS_URL", "redis://localhost:6380/1"))
  redis = socket.create_connection((url.hostname, url.port))
  redis.send(b"PING\\r\\n")
  assert redis.recv(7) == b"+PONG\\r\\n"`;

const services = (envKey) => ({
  db: { image: 'postgres:17', [envKey]: ACCOUNT },
  redis: { image: 'redis:7', ports: ['6380:6379'] },
});

test.for([
  ['.github/workflows/ci.yml', { jobs: { test: { services: services('env'), steps: [{ run: 'pytest' }] } } }],
  ['compose.yaml', { services: services('environment') }],
])('tests that need the database and Redis of %s pass after init alone', async ([file, content], context) => {
  need(context, 'engine', 'django-admin');
  const files = { 'requirements.txt': 'pytest\npsycopg2-binary', 'test_a.py': TESTS, [file]: stringify(content) };
  const app = project(files, { env: { PATH: `${CACHE}/venv/bin:${process.env.PATH}` } });
  const { all: said } = await app.cli(['init']);
  const { code, all } = await app.shell(/^Next: (.*)/m.exec(said)[1]);
  expect(code, all).toBe(0);
  expect(all).toMatch(/postgresql +passed .* used .*redis: used/);
});
