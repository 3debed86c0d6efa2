import { expect, test } from 'vitest';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const PROFILES = {
  ...yamlProfiles({ pgsql: 'engine: postgresql\npassword: ${env.PW:-app}', h2: BARE, 'local/h2': BARE }),
  'sub/.keep': '',
};

test('show gives the plan with no engine, and no secret', async () => {
  expect(
    (await quickProject(PROFILES).cli(['show', 'PGSQL', '--json'], { env: { PATH: '', PW: 'hidden' } })).json(),
  ).toEqual({
    name: 'pgsql',
    engine: 'postgresql',
    source: 'container',
    image: 'postgres:18',
    dependencies: ['org.postgresql:postgresql:42.7.8'],
    jars: [],
    properties: {
      'hibernate.connection.url': 'jdbc:postgresql://localhost:5432/app',
      'hibernate.connection.username': 'app',
      'hibernate.connection.password': '***',
      'hibernate.connection.driver_class': 'org.postgresql.Driver',
    },
  });
});

test.for([
  [['show', 'pgsq'], 'Did you mean "pgsql"?'],
  [['down', 'pgsq'], 'Did you mean "pgsql"?'],
  [['up'], 'Name a profile'],
  [['reset', 'h2'], 'is not up'],
  [['lsit'], 'Did you mean list?'],
  [['run'], "missing required argument 'command'"],
  [['run', '-B', 'mvn'], 'Put -- before the command'],
  [['list', '--profiles-dir', 'nowhere'], 'nowhere is not a directory'],
  [['up', 'h2', '--containers', 'maybe'], 'not auto or always or never'],
  [['up', 'h2', '--timeout', '5m'], 'not a number'],
  [['up', 'h2', '--properties', 'justakey'], 'line 1 has no "="'],
  [['up', 'h2', '--allocate', 'all'], 'allocator-url'],
  [['init', 'postgres'], 'Did you mean "postgresql"?'],
  [['report', 'nowhere'], 'not a directory'],
])('%j is wrong usage', async ([args, said]) => {
  const { code, stdout, stderr } = await quickProject(PROFILES).cli(args);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(said)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
