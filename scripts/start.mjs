// Runs the Hibernate example on its embedded databases and a native PostgreSQL, so with no container runtime.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { installDependencies, missingJavaTools, REPOSITORY, runOrExit } from './prerequisites.mjs';

const missing = missingJavaTools();
if (missing.length > 0) {
  console.error(missing.join('\n'));
  process.exit(1);
}
installDependencies();

const cli = path.join(REPOSITORY, 'dist', 'cli.js');
const cwd = path.join(REPOSITORY, 'examples', 'hibernate');

// The hsqldb profile shows the jdbc/ form, and this repository holds no third party's jar.
const jdbc = path.join(cwd, 'databases', 'hsqldb', 'jdbc');
if (!readdirSync(jdbc).some((name) => name.endsWith('.jar'))) {
  try {
    const jar = execFileSync(process.execPath, [cli, 'drivers', 'hsqldb'], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
    copyFileSync(jar, path.join(jdbc, path.basename(jar)));
  } catch (error) {
    console.error(error.stderr ?? error.message);
    process.exit(1);
  }
}
runOrExit(
  [
    process.execPath,
    cli,
    'run',
    '--only',
    'h2,hsqldb,derby,pgsql',
    '--native',
    'always',
    '--',
    'mvn',
    '-B',
    '-q',
    'test',
  ],
  { cwd },
);
