import { expect, test } from 'vitest';
import { readContainer } from '../../../src/plan/container-options.ts';
import { innerPort } from '../../../src/servers/container/inner-port.ts';
import { profileOf } from '../../support/core.ts';
import { POSTGRES } from '../../support/engine.ts';
import { yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const read = (container) => readContainer(profileOf({ container }));

test.for([
  [['--health-cmd pg_isready --shm-size 256m'], ['--health-cmd=pg_isready', '--shm-size=256m']],
  [
    ['--health-cmd "pg_isready -U app"\n --health-retries=5 --init'],
    ['--health-cmd=pg_isready -U app', '--health-retries=5', '--init'],
  ],
  [['--health-cmd pg_isready -U app'], ['--health-cmd=pg_isready -U app']],
  [['--health-cmd=mysqladmin ping --silent'], ['--health-cmd=mysqladmin ping --silent']],
  [
    ['--health-cmd', 'pg_isready -U app', '--privileged', '-m', '1g'],
    ['--health-cmd=pg_isready -U app', '--privileged', '-m', '1g'],
  ],
  [
    ['--label=note=two words', '-v data:/data', '-v/tmp:/host'],
    ['--label=note=two words', '-v', 'data:/data', '-v', '/tmp:/host'],
  ],
])('the options %j are %j', ([options, words]) => {
  expect(read({ options }).options).toEqual(words);
});

test.for([
  [['-c max_connections=222'], ['-c', 'max_connections=222']],
  [["postgres -c 'a=b c'"], ['postgres', '-c', 'a=b c']],
  [['--a=1 --b=2'], ['--a=1', '--b=2']],
  [['--init-connect=SET NAMES utf8'], ['--init-connect=SET NAMES utf8']],
  [
    ['sh', '-c', 'a && b'],
    ['sh', '-c', 'a && b'],
  ],
])('the arguments %j are %j', ([args, words]) => {
  expect(read({ args }).args).toEqual(words);
});

test.for([
  ['postgresql', { args: ['-p 5444'] }, 5444],
  ['postgresql', { args: ['postgres -p1 -c port=5444 -c a=1'], env: { PGPORT: '2' } }, 5444],
  ['postgresql', { args: ['--port=5444'], port: 3 }, 3],
  ['postgresql', { args: ['-c', 'other.port=1'], options: ['-p 2:2'] }, 5432],
  ['mysql', { args: ['--port', '3307'] }, 3307],
  ['mysql', { args: ['--admin-port=1', '--port-open-timeout=2'] }, 3306],
  ['sqlserver', { options: ['-e MSSQL_TCP_PORT=1444'] }, 1444],
])('inside a container of %s with %j, the port is %i', ([engine, container, port]) => {
  expect(innerPort({ engine, profile: { container: read(container) }, connection: { jdbcUrl: '' } })).toBe(port);
});

test.for([
  ['environment: { TZ: UTC }', /"environment" is not a known key[\s\S]*"container.env"/],
  ['ports: ["5432:5432"]', /"ports" is not a known key[\s\S]*Leave it out/],
  ['container: { env: [TZ] }', /"container.env" must be a map, or a list of NAME=value/],
  ['container: { env: { a-b: c } }', /"container.env.a-b" must be named with letters/],
  ['container: { options: [-v, ./gone.cnf:/etc/x.cnf] }', /names .\/gone.cnf, which does not exist/],
  ['container: { options: ["--mount type=bind,src=gone/a,dst=/a"] }', /names gone\/a, which does not exist/],
  ['container: { options: ["--health-cmd pg_isready -U app --shm-size 1g"] }', /not clear where[\s\S]*quotes/],
  ['container: { options: ["--health-cmd \'a b"] }', /quote .* never closed/],
  ['container: { options: [--name postgres] }', /cannot have --name/],
  ['container: { options: ["postgres:16"] }', /no option of "docker run"/],
  ['container:\n  files:\n    /etc/x.cnf: gone.cnf', /profile.yml:5: The file gone.cnf does not exist/],
  ['container: { files: { etc/x.cnf: profile.yml } }', /an absolute path/],
  [
    'password: one\ncontainer: { env: { POSTGRES_PASSWORD: two } }',
    /POSTGRES_PASSWORD is not the same as the profile's password/,
  ],
  ['container: { env: { POSTGRES_PASSWORD_FILE: /run/secrets/a } }', /POSTGRES_PASSWORD_FILE hides the account/],
  ['server-settings: { port: 6000 }', /cannot have port/],
  ['version: 17.1.2', /No image .* "17.1.2"[\s\S]*Write 18, /],
])('check refuses %j', async ([text, problem]) => {
  const app = quickProject(yamlProfiles({ db: `${POSTGRES}${text}` }));
  expect(await app.cli(['check'])).toMatchObject({ code: 2, stderr: expect.stringMatching(problem) });
});
