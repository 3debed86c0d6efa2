// One more language is one folder and one line.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parseAst } from 'vitest/node';
import { fromEcosystems } from '../../../src/engines/words.ts';
import { BY_COMMAND, LANGUAGE_NAMES, LANGUAGES } from '../../../src/languages/registry.ts';
import { TOOLCHAINS } from '../../../src/languages/toolchains.ts';
import { enginesWithDrivers } from '../../../src/scaffold/drivers.ts';
import { repository } from '../../support/files.ts';

const source = path.join(repository, 'src');

const NAMES = [
  ...LANGUAGE_NAMES,
  ...TOOLCHAINS.map(({ name }) => name),
  ...BY_COMMAND.flatMap(({ runners }) => Object.keys(runners)),
];

/** The files outside the languages' folders that may name one, by the start of their paths. */
const MAY_NAME = {
  'languages/registry.ts': 'It lists them.',
  'artifacts/': "Drivers and servers come from Maven's repositories, whatever the project's language.",
  'shared/processes/java.ts': 'db-matrix runs Java itself, to log in through JDBC.',
  'profiles/': 'A profile may be written as a Gradle script.',
  'verdict/formats/': 'A report has the dialect of the runner that wrote it.',
  'verdict/failure-detail.ts': 'So has a trace in it.',
  'verdict/use/test-period.ts': 'So have its times.',
  'verdict/judge/hidden-failures.ts': 'The dialect also tells what an exit code means.',
  'run/find-reports.ts': 'To save time, it passes over the extensions of code.',
};

/** An engine says how each language knows it, under that language's name. */
const isOfEngine = (file) => /^engines\/\w+\//.test(file);

function* nodesOf(node) {
  if (typeof node !== 'object' || node === null) return;
  yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

/** The words of a regular expression, without its escapes and character classes. */
function wordsOfPattern(pattern) {
  return (
    pattern
      .replace(/\\.|\[(\\.|[^\]])*\]/g, ' ')
      .toLowerCase()
      .match(/\w+/g) ?? []
  );
}

/** The names that some code has as a whole string, as a key, or as a word of a regular expression. */
function namesIn(code) {
  const program = parseAst(transformSync(code, { loader: 'ts' }).code);
  const words = [...nodesOf(program)].flatMap((node) => {
    if (node.regex) return wordsOfPattern(node.regex.pattern);
    if (node.type === 'Literal' && typeof node.value === 'string') return node.value.toLowerCase();
    if (node.type === 'Property' && !node.shorthand) return node.key.name;
    if (node.type === 'MemberExpression' && node.object.name === 'LANGUAGES' && !node.computed)
      return node.property.name;
    return [];
  });
  return [...new Set(words)].filter((word) => NAMES.includes(word));
}

const sourceFiles = readdirSync(source, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(path.sep, '/'));
const read = (file) => readFileSync(path.join(source, file), 'utf8');
const languageOf = (file) => /^languages\/(\w+)\//.exec(file)?.[1];

test.for([
  ["if (language === 'python') run();", ['python']],
  ["found.includes('Django');", ['django']],
  ['const CODES = { cargo: 100 };', ['cargo']],
  ['/\\b(jest|mocha)\\b/.test(line);', ['jest', 'mocha']],
  ['LANGUAGES.go.runners;', ['go']],
  ["// As in pytest.\nadvise('Run pytest.', /[c]\\w+/);", []],
])('the search for names reads %j', ([code, names]) => {
  expect(namesIn(code)).toEqual(names);
});

test("nothing outside a language's folder names a language or a runner", () => {
  const naming = sourceFiles
    .filter((file) => !languageOf(file) && !isOfEngine(file))
    .map((file) => ({ file, names: namesIn(read(file)) }))
    .filter(({ names }) => names.length > 0);
  const allowed = Object.keys(MAY_NAME);
  expect(naming.filter(({ file }) => !allowed.some((start) => file.startsWith(start)))).toEqual([]);
  expect(allowed.filter((start) => !naming.some(({ file }) => file.startsWith(start)))).toEqual([]);
});

test("only the registry imports from a language's folder", () => {
  const importsOf = (file) =>
    [...read(file).matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, target]) =>
      path.posix.join(path.posix.dirname(file), target),
    );
  // The JVM alone has code of ours inside the tests' processes, which set-up and the verdict work with.
  const isClosed = (target) => languageOf(target) && languageOf(target) !== 'jvm';
  const importers = sourceFiles.filter((file) =>
    importsOf(file).some((target) => isClosed(target) && languageOf(target) !== languageOf(file)),
  );
  expect(importers).toEqual(['languages/registry.ts']);
});

test('each folder is in the registry, and has the files that its language promises', () => {
  const entries = readdirSync(path.join(source, 'languages'), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(folders.sort()).toEqual(LANGUAGE_NAMES.toSorted());

  const withFile = (file) => LANGUAGE_NAMES.filter((name) => existsSync(path.join(source, 'languages', name, file)));
  expect(withFile('init.ts')).toEqual(LANGUAGE_NAMES.filter((name) => LANGUAGES[name].hasInit));
  expect(withFile('steps.yml')).toEqual(LANGUAGE_NAMES.filter((name) => LANGUAGES[name].toolchain));
});

test('the engines name only languages that there are', () => {
  const tables = fromEcosystems((each) => [
    each.drivers,
    each.usualDriver,
    each.driverModules,
    each.connection,
    each.urlSchemes,
  ]);
  const named = tables.flatMap((table) => Object.keys(table ?? {}));
  expect(named).toContain('python');
  expect(named.filter((name) => !LANGUAGE_NAMES.includes(name))).toEqual([]);
});

test("a language that no engine knows finds its drivers by the engines' words", () => {
  const manifest = '{ "require": { "ext-pdo_pgsql": "*", "ext-sqlite3": "*" } }';
  expect(enginesWithDrivers('unheard-of', manifest)).toEqual(['postgresql', 'sqlite']);
  expect(enginesWithDrivers('go', manifest)).toEqual([]);
});
