import { expect, test } from 'vitest';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const FAILS_WITH_PROPERTIES = `printf '<testsuite><testcase name="t"><failure>%s</failure></testcase></testsuite>' "$(cat "$DB_PROPERTIES_FILE")" | tee junit.xml`;

test("a hook's ${env.TOKEN} is masked", async () => {
  const app = project(yamlProfiles({ db: `${BARE}hooks: { before: 'echo "token \${env.TOKEN}"' }` }));
  const { all } = await app.cli(['run', '--', 'true'], { env: { TOKEN: 'hush-hush' } });
  expect(all).toContain('token ***');
  expect(all).not.toContain('hush-hush');
});

test('a password in --properties is in neither the log nor the results', async () => {
  const app = project(yamlProfiles({ db: BARE }));
  const properties = ['--properties', 'hibernate.connection.password=hush-hush'];
  const { all } = await app.cli(['run', ...properties, '--', 'sh', '-c', FAILS_WITH_PROPERTIES]);
  const kept = app.read('.db-matrix/db/reports/junit.xml') + app.read('.db-matrix/db/db-matrix.json');
  expect(kept).toContain('hibernate.connection.password=***');
  expect(all + kept).not.toContain('hush-hush');
});

test('a secret that is typed in the command is not in the command that repeats it', async () => {
  const app = project(yamlProfiles({ db: `${BARE}password: \${env.PW}` }));
  const { json } = await app.cli(['run', '--json', '--', 'true', '-Dpw=hush-hush'], { env: { PW: 'hush-hush' } });
  expect(json().details.db.repeat).toBe('db-matrix run --only db -- true -Dpw=***');
});

test('the password in a secret URL is masked on its own', async () => {
  const app = project(yamlProfiles({ db: 'dependencies: []\nengine: h2\nurl: ${env.URL}' }));
  const env = { URL: 'jdbc:h2:mem:x;USER=sa;PASSWORD=hush-hush' };
  const { stdout } = await app.cli(['run', '--', 'sh', '-c', 'echo "it is ${URL##*=}."'], { env });
  expect(stdout).toContain('it is ***.');
});

test("the run action's command gets what a run step would get", async () => {
  const app = project(yamlProfiles({ db: BARE }));
  await app.action('setup', { profile: 'db' });
  const env = {
    ACTIONS_RUNTIME_TOKEN: 'of-the-runner',
    ACTIONS_RESULTS_URL: 'http://127.0.0.1:1/',
    INPUT_MINE: 'kept',
  };
  await app.action('run', { profile: 'db', command: 'env > seen' }, { env });
  expect(app.read('seen').match(/^(ACTIONS|INPUT)_.*/gm)).toEqual(['INPUT_MINE=kept']);
});
