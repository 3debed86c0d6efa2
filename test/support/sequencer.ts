import { BaseSequencer } from 'vitest/node';

/** From the list with which `npm test` ends. Vitest keeps times too, but `npm ci` deletes them. */
const LONGEST = [
  'workflows/act',
  'languages/frameworks',
  'run/work',
  'servers/containers',
  'languages/hibernate',
  'servers/native',
  'run/known-failures',
  'run/proof',
  'cli/windows',
  'sql/scripts',
  'artifacts/build-tools',
  'project/guides',
  'languages/examples',
  'languages/workers',
  'languages/build-properties',
  'languages/gradle8',
  'servers/fresh',
  'run/test-jvms',
  'languages/jvm',
  'artifacts/maven-agreement',
  'servers/compose-provider',
  'servers/contract',
  'servers/hostile-machines',
  'project/publishing',
  'languages/fresh-fixtures',
  'workflows/axes',
  'setup/faults',
];

/** Starts the long files first, so that no core idles while the last one ends. */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => {
      const index = LONGEST.findIndex((name) => moduleId.endsWith(`/test/${name}.test.ts`));
      return index < 0 ? LONGEST.length : index;
    };
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
