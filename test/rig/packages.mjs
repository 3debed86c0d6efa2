import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CACHE, REPOSITORY } from './places.mjs';

export const NPM_CACHE = path.join(CACHE, 'npm-cache');
export const PACKAGES_STAMP = `${NPM_CACHE}.done`;

/** Has npm fetch what a user's `npm install` of db-matrix would, so that the test of that needs no network. */
export function fetchPackages() {
  const { dependencies } = JSON.parse(readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
  const manifest = JSON.stringify({ dependencies });
  if (existsSync(PACKAGES_STAMP) && readFileSync(PACKAGES_STAMP, 'utf8') === manifest) return;
  rmSync(PACKAGES_STAMP, { force: true });
  const work = mkdtempSync(path.join(tmpdir(), 'db-matrix-fetch-'));
  writeFileSync(path.join(work, 'package.json'), manifest);
  const args = ['install', '--cache', NPM_CACHE, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync('npm', args, { cwd: work, stdio: 'inherit' });
  rmSync(work, { recursive: true, force: true });
  if (status === 0) writeFileSync(PACKAGES_STAMP, manifest);
}
