import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';

const SOURCES = 'src/integrations/jvm';
const MANIFEST = 'META-INF/MANIFEST.MF';
const BUILD_CLASSPATH = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';

/** The files below `base/directory`, by their names from `base`. */
function filesIn(base, directory) {
  const names = readdirSync(path.join(base, directory), { recursive: true })
    .map((name) => `${directory}/${name.replaceAll(path.sep, '/')}`)
    .filter((name) => statSync(path.join(base, name)).isFile())
    .sort();
  return Object.fromEntries(names.map((name) => [name, readFileSync(path.join(base, name))]));
}

function compile(sources) {
  const work = mkdtempSync(path.join(tmpdir(), 'db-matrix-classes-'));
  const [classpathFile, output] = [path.join(work, 'classpath'), path.join(work, 'classes')];
  const run = (program, args) => execFileSync(program, args, { cwd: SOURCES, stdio: 'inherit' });
  try {
    mkdirSync(output);
    run('mvn', ['-B', '-q', BUILD_CLASSPATH, `-Dmdep.outputFile=${classpathFile}`]);
    const options = ['--release', '8', '-g:none', '-proc:none', '-Werror', '-Xlint:all,-options,-path,-classfile'];
    run('javac', [...options, '-cp', readFileSync(classpathFile, 'utf8'), '-d', output, ...sources]);
    return filesIn(output, 'dbmatrix');
  } finally {
    rmSync(work, { recursive: true });
  }
}

/**
 * The jar of the Java sources. Each JDK compiles to other bytes, so the jar names the digest of its sources, and the
 * one at `existing` is kept for as long as that holds.
 */
export function jvmHelper(existing) {
  const [sources, resources] = [filesIn(SOURCES, 'dbmatrix'), filesIn(SOURCES, 'META-INF')];
  const digest = createHash('sha256');
  for (const content of Object.values({ ...sources, ...resources })) digest.update(content);
  const manifest = Buffer.from(
    `Manifest-Version: 1.0\r\nPremain-Class: dbmatrix.TestAgent\r\nSource-Digest: ${digest.digest('base64')}\r\n\r\n`,
  );
  const kept = existsSync(existing) && readFileSync(existing);
  if (kept && manifest.equals(unzipSync(kept)[MANIFEST])) return kept;
  return zipSync(
    { [MANIFEST]: manifest, ...resources, ...compile(Object.keys(sources)) },
    { mtime: '2020-01-01T12:00:00' },
  );
}
