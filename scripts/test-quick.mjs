// Runs the tests in test/quick/; arguments go to Vitest. They call the source, so nothing is bundled or fetched.
import { installDependencies, runOrExit } from './prerequisites.mjs';

installDependencies();
const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', '--dir', 'test/quick', '--reporter', 'default'];
// Loading the source is the main cost. Without isolation, each of the two workers does it once.
runOrExit([...vitest, '--no-isolate', '--maxWorkers', '2', ...process.argv.slice(2)]);
