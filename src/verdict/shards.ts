import { outweighs, type TestCase } from './test-case.ts';

export interface JoinedShards {
  cases: TestCase[];
  /** The names of the tests that ran in more than one. */
  overlap: string[];
}

/** The tests of all shards, each once, with its worst outcome. Two of one name in one shard stay two. */
export function joinShards(shards: TestCase[][]): JoinedShards {
  if (shards.length === 1) return { cases: shards[0] ?? [], overlap: [] };
  const joined = new Map<string, TestCase>();
  const overlap = new Map<string, string>();
  for (const cases of shards) {
    const namesakes = new Map<string, number>();
    for (const test of cases) {
      const name = `${test.suites}\n${test.name}`;
      namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
      const identity = `${name}\n${namesakes.get(name)}`;
      const earlier = joined.get(identity);
      if (earlier && earlier.outcome !== 'skipped' && test.outcome !== 'skipped') overlap.set(identity, test.name);
      if (outweighs(test.outcome, earlier?.outcome)) joined.set(identity, test);
    }
  }
  return { cases: [...joined.values()], overlap: [...overlap.values()] };
}
