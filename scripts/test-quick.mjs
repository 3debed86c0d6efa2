// Runs the tests in test/quick/; arguments go to Vitest. They call the source, so nothing is bundled or fetched.
import { installDependencies, runOrExit } from './prerequisites.mjs';

installDependencies();
const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', '--dir', 'test/quick', '--reporter', 'default'];
// Without isolation, a worker loads the source once for all its files.
runOrExit([...vitest, '--no-isolate', ...process.argv.slice(2)]);
