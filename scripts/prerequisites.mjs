import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const REPOSITORY = path.resolve(import.meta.dirname, '..');

/** Runs a command with our own output, and gives its exit code. */
export function run([program, ...args], options = {}) {
  // On Windows, npm and mvn are batch files.
  const shell = process.platform === 'win32' && !path.isAbsolute(program);
  return spawnSync(program, args, { cwd: REPOSITORY, stdio: 'inherit', shell, ...options }).status ?? 1;
}

export function runOrExit(command, options) {
  const code = run(command, options);
  if (code !== 0) process.exit(code);
}

/** Installs the npm dependencies, unless each is there in its pinned version. */
export function installDependencies() {
  const read = (directory) => JSON.parse(readFileSync(path.join(REPOSITORY, directory, 'package.json'), 'utf8'));
  const isInstalled = ([name, version]) =>
    existsSync(path.join(REPOSITORY, 'node_modules', name)) && read(`node_modules/${name}`).version === version;
  if (!Object.entries(read('.').devDependencies).every(isInstalled))
    runOrExit(['npm', 'ci', '--include=dev', '--no-audit', '--no-fund']);
}

/** What is missing of a JDK 17 and Maven, each with how to get it. */
export function missingJavaTools() {
  const outputOf = (program, flag) => {
    const { status, stdout, stderr } = spawnSync(program, [flag], {
      encoding: 'utf8',
      shell: process.platform === 'win32' && !path.isAbsolute(program),
    });
    return status === 0 ? stdout + stderr : undefined;
  };
  const javac = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', 'javac') : 'javac';
  const hasJdk = Number(/javac (\d+)/.exec(outputOf(javac, '-version') ?? '')?.[1]) >= 17;
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .some((directory) => existsSync(path.join(directory, 'mvn')));
  return [
    !hasJdk &&
      'A JDK, version 17 or later, is missing. Get one with "apt install default-jdk", "brew install openjdk" or "sdk install java".',
    !onPath && 'Maven is missing. Get it with "apt install maven", "brew install maven" or "sdk install maven".',
  ].filter(Boolean);
}
