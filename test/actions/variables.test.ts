import { expect, test } from 'vitest';
import { NATIVE, withWarmStore } from '../support/native.ts';
import { need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

test('a secret of several lines arrives whole, and stays out of the results', async () => {
  const app = project(yamlProfiles({ db: `${BARE}proof: off` }));
  const key = '{\n  "key": "hush-1" # kept\n\n}';
  const env = `KEY<<END_OF_KEY\n${key}\nEND_OF_KEY\nOTHER=hush-2\n`.replaceAll('\n', '\r\n');
  const { exported } = await app.action('setup', { profile: 'db', env });
  expect([exported.KEY, exported.OTHER]).toEqual([key, 'hush-2']);
  const command = 'printf %s "$KEY" | tee seen > "$DB_RESULTS_DIR/log.txt"';
  const { code, stdout } = await app.action('run', { profile: 'db', command, env });
  expect([code, app.read('seen'), app.read('.db-matrix/db/log.txt')], stdout).toEqual([0, key, '***']);
  expect(stdout).not.toContain('part of its value');
  expect((await app.action('report')).outputs.result).toBe('success');
});

test('NODE_OPTIONS reaches the commands of later steps, and no process of ours', async (context) => {
  need(context, 'artifacts');
  const profile = `engine: postgresql\n${NATIVE}migrate: node -p built > migrated`;
  const app = withWarmStore(project(yamlProfiles({ db: profile })), 'postgresql');
  const variables = 'NODE_OPTIONS=--require ./built.cjs';
  const { exported: env } = await app.action('run', { command: 'true', variables });
  // The runner would refuse it.
  expect(env).not.toHaveProperty('NODE_OPTIONS');
  const started = await app.action('setup', { profile: 'db', wait: 'false' }, { env });
  expect(started.code, started.stdout).toBe(0);
  app.write({ 'built.cjs': 'globalThis.built = 7;' });
  const { stdout } = await app.action('run', { profile: 'db', command: 'node -p built > tested' }, { env });
  expect([app.read('migrated'), app.read('tested')], stdout).toEqual(['7\n', '7\n']);
});

test('an empty secret fails the log-in at its first try, and is named', async (context) => {
  need(context, 'artifacts');
  const server = withWarmStore(project(yamlProfiles({ db: `engine: postgresql\n${NATIVE}` })), 'postgresql');
  const { outputs } = await server.action('setup', { profile: 'db' });
  const account = `username: ${outputs.username}\npassword: \${env.PG_PASSWORD}`;
  const app = project(yamlProfiles({ far: `url: ${outputs['jdbc-url']}\n${account}\ndependencies: []` }));
  const failed = await app.action('setup', { profile: 'far', containers: 'never', env: 'PG_PASSWORD=' });
  expect(failed.outputs.error).toMatch(
    /failed: the server asks for a password, and there is none; PG_PASSWORD is empty$/,
  );
  expect(failed.stdout).toMatch(
    /^::warning file=databases\/far\/profile.yml,line=3::.*PG_PASSWORD is empty.*Dependabot/m,
  );
  expect(failed.stdout).toMatch(/^::error::.*for a fork or for Dependabot/m);
});

test('an empty secret that should hold the URL is the first error', async () => {
  const app = project(yamlProfiles({ far: 'url: ${env.FAR_URL}' }));
  const { outputs } = await app.action('setup', { profile: 'far', env: 'FAR_URL=' });
  expect(outputs.error).toMatch(/^The environment variable FAR_URL is empty/);
});
