import { createHash } from 'node:crypto';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeTree } from '../support/files.ts';
import { project } from '../support/project.ts';
import { serve } from '../support/servers.ts';

/** State as format 1 writes it. A later release must still tear it down, so this is never changed. */
function formatOne(app, format, allocator) {
  const home = app.env.DB_MATRIX_HOME;
  const own = path.join(home, 'state/set-ups/old');
  const header = {
    format,
    id: 'old',
    created: 1,
    profile: 'db',
    baseName: 'db',
    root: app.root,
    projectDir: app.root,
    owner: { host: 'elsewhere', pid: 1 },
    kept: true,
  };
  const entries = [
    { kind: 'lease', url: allocator, uuid: 'u' },
    { kind: 'port', file: path.join(home, 'state/ports/5432'), owner: 'old' },
    {
      kind: 'file',
      file: app.file('a.properties'),
      written: createHash('sha256').update('ours').digest('hex'),
      backup: path.join(own, 'backup'),
      made: [],
    },
    { kind: 'overlays', directory: path.join(home, 'state/overlays'), owner: 'old' },
    {
      kind: 'hook',
      title: 'after',
      script: 'cat a.properties > "$TO"',
      cwd: app.root,
      variables: { TO: 'seen' },
      secrets: [],
    },
  ];
  writeTree(own, {
    'header.json': JSON.stringify(header),
    backup: 'theirs',
    ...Object.fromEntries(entries.map((entry, index) => [`undo/${index}-1.json`, JSON.stringify(entry)])),
  });
  writeTree(path.join(home, 'state'), {
    'ports/5432': 'old',
    'overlays/x/owner': 'old',
    'overlays/x/target': app.file('built'),
    'overlays/x/written': 'ours',
    'overlays/x/original': 'theirs',
  });
  app.write({ 'a.properties': 'ours', built: 'ours' });
}

test('state of format 1 is torn down, newest entry first', async () => {
  const [app, allocator] = [project(), await serve((_, response) => response.end())];
  formatOne(app, 1, allocator.url);
  expect((await app.cli(['down'])).code).toBe(0);
  expect([...['seen', 'a.properties', 'built'].map(app.read), allocator.paths(), app.setUps()]).toEqual([
    'ours',
    'theirs',
    'theirs',
    ['/?operation=dealloc&uuid=u'],
    [],
  ]);
});

test('state of a newer format is left alone', async () => {
  const app = project();
  formatOne(app, 2, '');
  await app.cli(['down']);
  expect([app.read('a.properties'), app.setUps()]).toEqual(['ours', ['old']]);
});

test('what cannot be undone now is kept, and undone by the next run', async () => {
  let status = 500;
  const [app, allocator] = [project(), await serve((_, response) => response.writeHead(status).end())];
  formatOne(app, 1, allocator.url);
  expect([(await app.cli(['down'])).code, app.read('a.properties'), app.setUps()]).toEqual([1, 'theirs', ['old']]);
  status = 200;
  expect([(await app.cli(['down'])).code, app.setUps()]).toEqual([0, []]);
});

test('down --force forgets a lease that the allocator no longer knows', async () => {
  const [app, allocator] = [project(), await serve((_, response) => response.writeHead(404).end())];
  formatOne(app, 1, allocator.url);
  expect(await app.cli(['down'])).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
  expect(await app.cli(['down', '--force'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("Left, and now forgotten: the allocator's lease u"),
  });
  expect([app.read('a.properties'), app.setUps()]).toEqual(['theirs', []]);
});
