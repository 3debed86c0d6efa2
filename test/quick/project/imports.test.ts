import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../../support/files.ts';

/** A folder may import only from those before it. docs/architecture.md has the same order. */
const LAYERS = [
  'libraries',
  'shared',
  'artifacts',
  'sql',
  'engines',
  'profiles',
  'plan',
  'servers',
  'schema',
  'matrix',
  'handoff',
  'scaffold',
  'languages',
  'setup',
  'verdict',
  'report',
  'run',
  'io',
  'actions',
  'cli',
  'entries',
];

const source = path.join(repository, 'src');

/** For each source file, those that it imports. */
function importGraph(pattern) {
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const importsOf = (file) =>
    [...readFileSync(path.join(source, file), 'utf8').matchAll(pattern)].map(([, target]) =>
      path.join(path.dirname(file), target),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

test('imports between folders point one way', () => {
  const layerOf = (file) => LAYERS.indexOf(file.split(path.sep)[0]);
  const imports = [...importGraph(/(?:from |import\()'(\.[^']+\.ts)'/g)].flatMap(([file, targets]) =>
    targets.map((target) => [file, target]),
  );
  expect(readdirSync(source).sort()).toEqual(LAYERS.toSorted());
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
});

test('no files import each other in a circle', () => {
  const graph = importGraph(/^(?:import|export) (?!type )[^;]*? from '(\.[^']+\.ts)'/gm);
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    done.add(file);
    for (const target of graph.get(file)) visit(target, [...trail, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
