/** Ends a run of Vitest with what was skipped, why, and how to run that too. */
export default class SkippedReporter {
  onTestRunEnd(modules) {
    const counts = new Map();
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      // A test that a filter has left out has no note.
      const { note } = test.result();
      if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
    }
    if (counts.size === 0) return;
    const lines = [...counts]
      .sort(([, a], [, b]) => b - a)
      .map(([note, count]) => `${String(count).padStart(6)}  ${note}`);
    console.log(`Skipped, because this machine lacks something:\n${lines.join('\n')}`);
    console.log('To run these too, on Debian 12 and as root: .ci/install && npm test');
  }
}
