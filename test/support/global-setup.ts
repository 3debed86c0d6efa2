import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Makes the directory in which the test files of one run share what is costly to make. */
export default function setup(project) {
  const directory = mkdtempSync(path.join(tmpdir(), 'db-matrix-shared-'));
  project.provide('sharedDirectory', directory);
  return () => rmSync(directory, { recursive: true, force: true });
}
