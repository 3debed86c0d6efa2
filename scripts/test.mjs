// Builds the bundles and runs the tests; arguments go to Vitest. A test that this machine cannot run says why.
import { fetchArtifacts } from '../test/rig/artifacts.mjs';
import { withEngine } from '../test/rig/engine.mjs';
import { installDependencies, missingJavaTools, runOrExit } from './prerequisites.mjs';

installDependencies();
runOrExit([process.execPath, 'scripts/build.mjs']);
const missing = missingJavaTools();
if (missing.length > 0) console.warn(`${missing.join('\n')}\nThe tests that need it are skipped.`);
else fetchArtifacts();
const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
runOrExit(withEngine(vitest), { env: { ...process.env, DB_MATRIX_TEST_INITIALISED: 'true' } });
