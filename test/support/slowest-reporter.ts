const FILES_SHOWN = 10;

/** Ends a run of Vitest with the files that took longest. */
export default class SlowestReporter {
  onTestRunEnd(modules) {
    if (modules.length < 2) return;
    const lines = modules
      .map((module) => ({ file: module.relativeModuleId, seconds: module.diagnostic().duration / 1000 }))
      .sort((a, b) => b.seconds - a.seconds)
      .slice(0, FILES_SHOWN)
      .map(({ file, seconds }) => `${seconds.toFixed(1).padStart(8)} s  ${file}`);
    console.log(`The slowest files:\n${lines.join('\n')}`);
  }
}
