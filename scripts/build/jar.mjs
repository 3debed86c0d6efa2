import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';

const PROJECT = 'jvm';
const MANIFEST = 'META-INF/MANIFEST.MF';

/** The files below a directory of the project, by their names from there. */
function filesIn(directory) {
  const base = path.join(PROJECT, directory);
  const names = readdirSync(base, { recursive: true })
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => statSync(path.join(base, name)).isFile())
    .sort();
  return Object.fromEntries(names.map((name) => [name, readFileSync(path.join(base, name))]));
}

function compile() {
  rmSync(path.join(PROJECT, 'target'), { recursive: true, force: true });
  execFileSync('mvn', ['-B', '-q', 'compile'], { cwd: PROJECT, stdio: 'inherit' });
  return filesIn('target/classes');
}

/**
 * The jar of the Java sources. Each JDK compiles to other bytes, so the jar names the digest of its sources, and the
 * one at `existing` is kept for as long as that holds.
 */
export function jvmHelper(existing) {
  const [sources, resources] = [filesIn('src/main/java'), filesIn('src/main/resources')];
  const digest = createHash('sha256');
  for (const content of Object.values({ ...sources, ...resources })) digest.update(content);
  const manifest = Buffer.from(
    `Manifest-Version: 1.0\r\nPremain-Class: dbmatrix.TestAgent\r\nSource-Digest: ${digest.digest('base64')}\r\n\r\n`,
  );
  const kept = existsSync(existing) && readFileSync(existing);
  if (kept && manifest.equals(unzipSync(kept)[MANIFEST])) return kept;
  return zipSync({ [MANIFEST]: manifest, ...compile() }, { mtime: '2020-01-01T12:00:00' });
}
