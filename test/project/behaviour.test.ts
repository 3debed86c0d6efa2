// The values that ordinary set-ups give. `interface.txt` guards the names, and this guards what is behind them.
// If it fails, users will see the change: keep the old value, or say what they must do in docs/how-to/upgrading.md, and only
// then record the new one with `npm test -- test/project/behaviour --update`. An added key needs only the last step.
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

allNeed('artifacts');

/** The ports are those of no other test, so each server gets the one that it asks for. */
const SET_UPS = {
  h2: { profile: 'engine: h2' },
  hsqldb: { profile: 'engine: hsqldb\nproperties: { a: b }\nenv: { OWN: "${db.jdbc-url}" }' },
  sqlite: { profile: 'engine: sqlite\ndependencies: []\nworkers: 2' },
  'hibernate-properties': {
    files: {
      'databases/db/hibernate.properties':
        'hibernate.connection.url=jdbc:derby:memory:x;create=true\nhibernate.connection.username=me',
    },
  },
  'postgresql-container': {
    needs: 'private engine',
    profile: 'url: jdbc:postgresql://localhost:15501/app?currentSchema=s',
  },
  'mysql-container': {
    needs: 'private engine',
    profile: 'url: jdbc:mysql://localhost:15502/shop\nusername: root\npassword: ""\ndependencies: []',
  },
  'postgresql-native': {
    needs: 'server builds',
    profile:
      'url: jdbc:postgresql://localhost:15503/app\nversion: 18.3\nnative: always\npassword: "a b@"\nworkers: 1\ndependencies: []\nurl-scheme: postgresql+psycopg',
  },
  'mariadb-native': {
    needs: 'server builds',
    profile: 'url: jdbc:mariadb://localhost:15504/app\nversion: 11.4\nnative: always\ndependencies: []',
  },
};

const RUNS = {
  'failing-test': { profiles: { a: BARE, b: `${BARE}allow-failure: true` }, command: 'cp fail.txt junit.xml; exit 1' },
  'axes-and-shards': {
    profiles: { a: `${BARE}shards: 2` },
    flags: ['--axes', 'v: [1, 2]'],
    command: 'sed s/one/t$DB_SHARD/ pass.txt > junit.xml',
  },
  'strict-and-unknown': { profiles: { a: `${BARE}proof: strict` }, command: 'cp pass.txt junit.xml' },
  'no-report': { profiles: { a: BARE }, command: 'exit 0' },
  'bad-profile': { profiles: { a: 'engine: nothing' }, command: 'exit 0' },
};

/** Without what differs from one run or machine to the next. Sentences for people are no interface. */
function recordOf(app, values) {
  const isVolatile = (key) => /^(setupMs|testMs|.*[sS]econds|work|reasons|notes|errors)$/.test(key);
  const text = JSON.stringify(values, (key, value) => (isVolatile(key) ? undefined : value), 2);
  return `${text
    .replaceAll(app.top, '<top>')
    .replaceAll(repository, '<db-matrix>')
    .replace(/\b([\da-f]{64}|[\da-f]{16}|[\da-f]{12})\b/g, '<id>')}\n`;
}

const recorded = (name) => path.join(repository, 'test/fixtures/behaviour', `${name}.txt`);
const jsonOf = ({ code, stdout }) => ({ code, json: stdout ? JSON.parse(stdout) : null });

test.for(Object.entries(SET_UPS))('the set-up of %s', async ([name, { profile, files, needs }], context) => {
  if (needs) need(context, needs);
  const app = project({ ...(profile && yamlProfiles({ db: profile })), ...files });
  const scan = await app.action('.');
  const { code, outputs, exported, post } = await app.action('setup', { profile: 'db' });
  const values = { scan: scan.outputs, code, outputs, variables: exported, postCode: (await post()).code };
  await expect(recordOf(app, values)).toMatchFileSnapshot(recorded(name));
});

test.for(Object.entries(RUNS))('the run with %s', async ([name, { profiles, flags = [], command }]) => {
  const app = project({
    ...yamlProfiles(profiles),
    'pass.txt': junit({ one: 'pass' }),
    'fail.txt': junit({ one: 'pass', two: 'fail', three: 'skip' }),
  });
  const matrix = jsonOf(await app.cli(['matrix', ...flags]));
  const run = jsonOf(await app.cli(['run', '--json', ...flags, '--', command]));
  await expect(recordOf(app, { matrix, run })).toMatchFileSnapshot(recorded(name));
});
