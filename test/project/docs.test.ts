import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { tool } from '../rig/places.mjs';
import { repository } from '../support/files.ts';
import { filesShownIn } from '../support/manual.ts';
import { need } from '../support/needs.ts';
import { exec, project } from '../support/project.ts';
import { ACTION_FILES, SELF, withoutSelfReferences } from '../workflows/act.ts';

const PAGES = [
  'README.md',
  ...readdirSync(path.join(repository, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (name) => readFileSync(path.join(repository, name), 'utf8');
const samples = PAGES.flatMap((page) => [...read(page).matchAll(/```yaml\n([^`]*)```/g)].map(([, text]) => text));
const isWorkflow = (text) => /^jobs:/m.test(text);
const isProfile = (text) => !/^(jobs|runs|services):/m.test(text);

test('actionlint passes on our workflows and those of the manual, with our own inputs checked', async (context) => {
  need(context, 'actionlint');
  const workflows = [
    ...samples.filter(isWorkflow),
    ...readdirSync(path.join(repository, '.github/workflows')).map((name) => read(`.github/workflows/${name}`)),
  ].map(withoutSelfReferences);
  // actionlint checks the inputs of an action or workflow only where it is a local one.
  const local = (text) => text.replace(new RegExp(`uses: ${SELF}/?(\\S*)@\\S+`, 'g'), 'uses: ./$1');
  const app = project(
    Object.fromEntries(
      workflows.flatMap((text, index) => [
        [`.github/workflows/${index}.yml`, text],
        [`.github/workflows/${index}-local.yml`, local(text)],
      ]),
    ),
  );
  for (const name of ACTION_FILES) cpSync(path.join(repository, name), app.file(name), { recursive: true });
  for (const name of ['db-matrix.yml', 'ci.yml']) {
    const file = `.github/workflows/${name}`;
    app.write({ [file]: withoutSelfReferences(read(file)) });
  }
  expect(await exec(tool('actionlint'), [], { cwd: app.root })).toMatchObject({ code: 0, all: '' });
  expect(workflows.length).toBeGreaterThan(5);
});

test('zizmor passes on our workflows and actions', async (context) => {
  need(context, 'zizmor');
  const { code, all } = await exec(
    tool('zizmor'),
    ['--offline', '.github', 'action.yml', 'scan', 'setup', 'run', 'report'],
    {
      cwd: repository,
    },
  );
  expect(code, all).toBe(0);
});

test('each profile in the manual passes check', async () => {
  const profiles = samples.filter(isProfile);
  const files = profiles.flatMap((text, index) => [
    [`databases/p${index}/profile.yml`, text],
    ...(parse(text).with ?? []).map((name) => [`databases/${name}/profile.yml`, 'engine: postgresql']),
    ...[
      ...(parse(text).init ?? []).map((name) => (name.endsWith('.sql') ? name : `${name}/1.sql`)),
      ...Object.values(parse(text).container?.files ?? {}),
    ].map((name) => [`databases/p${index}/${name}`, '']),
  ]);
  files.push(['compose.yaml', filesShownIn('how-to/services-and-compose.md')['compose.yaml']]);
  const { code, all } = await project(Object.fromEntries(files)).cli(['check']);
  expect([code, profiles.length > 5], all).toEqual([0, true]);
});

test('each link within the manual leads somewhere', () => {
  const anchors = (file) =>
    read(file)
      .match(/^#+ .*/gm)
      .map((title) =>
        title
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, name, anchor]) => {
        const file = name ? path.join(path.dirname(page), name) : page;
        return !existsSync(path.join(repository, file)) || (anchor && !anchors(file).includes(anchor));
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the manual's index lists each page of the three levels", () => {
  const pages = PAGES.map((page) => path.posix.relative('docs', page));
  const inLevels = pages.filter((page) => /^(first-hour|how-to|reference)\//.test(page));
  const index = read('docs/README.md');
  expect(inLevels).toContain('reference/workflow.md');
  expect(inLevels.filter((page) => !index.includes(`](${page})`))).toEqual([]);
});

test('the manual describes each input of the workflow once', () => {
  const { inputs } = parse(read('.github/workflows/db-matrix.yml')).on.workflow_call;
  const manual = PAGES.map(read).join('\n');
  const timesDescribed = ({ description }) => manual.split(`| ${description} |`).length - 1;
  expect(Object.keys(inputs).filter((name) => timesDescribed(inputs[name]) !== 1)).toEqual([]);
});

test('each page that a message names is there', () => {
  // Released versions print this path.
  const named = new Set(['docs/profiles.md']);
  for (const file of readdirSync(path.join(repository, 'src'), { recursive: true })) {
    if (!file.endsWith('.ts')) continue;
    for (const [page] of read(`src/${file}`).matchAll(/\bdocs\/[\w/-]+\.md/g)) named.add(page);
  }
  expect([...named].filter((page) => !PAGES.includes(page))).toEqual([]);
});
