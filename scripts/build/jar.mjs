import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';

const SOURCES = 'src/jvm/dbmatrix';
const MANIFEST = 'META-INF/MANIFEST.MF';

function compile(sources) {
  const mavenHome = /^Maven home: (.+)$/m.exec(execFileSync('mvn', ['-B', '--version'], { encoding: 'utf8' }))[1];
  const output = mkdtempSync(path.join(tmpdir(), 'db-matrix-classes-'));
  try {
    const options = ['--release', '8', '-g:none', '-proc:none', '-Werror', '-Xlint:all,-options,-path,-classfile'];
    execFileSync('javac', [...options, '-cp', path.join(mavenHome, 'lib', '*'), '-d', output, ...sources], {
      stdio: 'inherit',
    });
    const classes = readdirSync(path.join(output, 'dbmatrix')).sort();
    return Object.fromEntries(
      classes.map((name) => [`dbmatrix/${name}`, readFileSync(path.join(output, 'dbmatrix', name))]),
    );
  } finally {
    rmSync(output, { recursive: true });
  }
}

/**
 * The jar of src/jvm/. Each JDK compiles to other bytes, so the jar names the digest of its sources, and the one at
 * `existing` is kept for as long as that holds.
 */
export function jvmHelper(existing) {
  const sources = readdirSync(SOURCES)
    .sort()
    .map((name) => `${SOURCES}/${name}`);
  const digest = sources.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('base64');
  const manifest = Buffer.from(
    `Manifest-Version: 1.0\r\nPremain-Class: dbmatrix.Handoff\r\nSource-Digest: ${digest}\r\n\r\n`,
  );
  const kept = existsSync(existing) && readFileSync(existing);
  if (kept && manifest.equals(unzipSync(kept)[MANIFEST])) return kept;
  const index = Buffer.from('dbmatrix.MavenExtension\n');
  return zipSync(
    { [MANIFEST]: manifest, 'META-INF/sisu/javax.inject.Named': index, ...compile(sources) },
    { mtime: '2020-01-01T12:00:00' },
  );
}
