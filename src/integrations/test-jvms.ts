import { readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { ENGINE_NAMES, type EngineName } from '../engines/registry.ts';
import { ifPresent } from '../shared/files.ts';

/** What the receipts of `EngineWatch.java` say, taken together. */
export interface TestJvms {
  count: number;
  /** There was one, and each has lasted to its exit. So an engine that is not listed was not opened. */
  isComplete: boolean;
  opened: EngineName[];
}

const receiptsIn = (profileDirectory: string) => path.join(profileDirectory, 'test-jvms');

export async function readTestJvms(profileDirectory: string | undefined): Promise<TestJvms> {
  if (!profileDirectory) return { count: 0, isComplete: false, opened: [] };
  const receipts: string[][] = [];
  for (const name of (await ifPresent(readdir(receiptsIn(profileDirectory)))) ?? []) {
    receipts.push((await readFile(path.join(receiptsIn(profileDirectory), name), 'utf8')).split('\n'));
  }
  return {
    count: receipts.length,
    isComplete: receipts.length > 0 && receipts.every((lines) => lines.includes('end')),
    opened: ENGINE_NAMES.filter((engine) => receipts.some((lines) => lines.includes(engine))),
  };
}

export async function forgetTestJvms(profileDirectory: string | undefined): Promise<void> {
  if (profileDirectory) await rm(receiptsIn(profileDirectory), { recursive: true, force: true });
}
