import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ENGINE_NAMES, UNKNOWN_ENGINE } from '../../../src/engines/registry.ts';
import { repository } from '../../support/files.ts';

const FOLDERS = ENGINE_NAMES.filter((name) => name !== UNKNOWN_ENGINE);
const NAME = `(?:${[...ENGINE_NAMES, 'postgres', 'mssql'].join('|')})`;
const COMMENTS = /^\s*(\/\/|\/?\*).*/gm;

/** A sentence for the user may give an engine as its example. None of these is a sentence. */
const WAYS_TO_BRANCH = [
  `'${NAME}'|[(,{] *"${NAME}"`,
  `(?:^|[{,])\\s*${NAME}:\\s`,
  `ENGINES\\.${NAME}\\b`,
  `[(=,:[]\\s*/(?![/*])[^/\\n]*?(?:\\b|\\\\b)${NAME}\\b.*/`,
  `"[^" ]*[:(|]${NAME}[:|)][^" ]*"`,
  `from '.*/${NAME}/`,
].map((way) => new RegExp(way, 'i'));

function linesThatNameAnEngine(text) {
  const lines = text.replace(COMMENTS, '').split('\n');
  return lines.filter((line) => WAYS_TO_BRANCH.some((way) => way.test(line))).map((line) => line.trim());
}

function sourceFiles() {
  const namesIn = (top) => readdirSync(path.join(repository, top), { recursive: true }).map((name) => `${top}/${name}`);
  return [...namesIn('src'), ...namesIn('jvm/src')]
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.(ts|java|gradle)$/.test(file));
}

test('each engine has a folder, and each folder is an engine', () => {
  const entries = readdirSync(path.join(repository, 'src/engines'), { withFileTypes: true });
  expect(entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)).toEqual(FOLDERS.toSorted());
});

test("nothing outside the engines' folders and their registry names one", () => {
  const isOfEngine = (file) => file === 'src/engines/registry.ts' || /^src\/engines\/[^/]+\//.test(file);
  const others = sourceFiles().filter((file) => !isOfEngine(file));
  const found = others.flatMap((file) =>
    linesThatNameAnEngine(readFileSync(path.join(repository, file), 'utf8')).map((line) => `${file}: ${line}`),
  );
  expect(others.length).toBeGreaterThan(200);
  expect(found).toEqual([]);
});

test.for([
  "if (engine === 'sqlite') return;",
  'const SCHEMES = { mariadb: 1 };',
  'ENGINES.oracle.port',
  'const DIGITS = /^(db2|h2)/i;',
  'url.startsWith("jdbc:h2:mem:")',
  'KINDS.put("tidb", kind);',
  "import { libpq } from '../../engines/postgresql/libpq.ts';",
])('that check notices %s', (line) => {
  expect(linesThatNameAnEngine(line)).toEqual([line]);
});
