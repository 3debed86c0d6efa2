import { readdir, readFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { ENGINE_NAMES, type EngineName } from '../../engines/registry.ts';
import { ifPresent } from '../../shared/files/fs.ts';
import type { Period } from '../../shared/work.ts';

/** What the receipts of `EngineWatch.java` say, taken together. */
export interface TestJvms {
  count: number;
  /** There was one, and each has lasted to its exit. So an engine that is not listed was not opened. */
  isComplete: boolean;
  opened: EngineName[];
  /** Of Java. */
  versions: string[];
  /** The embedded databases and containers that they have opened by themselves, as URLs with no secret. */
  urls: string[];
  /** Those that `redirect` has replaced while another was in use, so that the two were one. */
  shared: string[];
  /** From each one's start to its exit. Empty unless they are complete. */
  lifetimes: Period[];
  /** What the server has counted for the tables that we dropped from inside them. */
  ownWork: number;
}

/** A receipt's name begins with the moment of its JVM's start. */
const START = /^(\d+)-/;

const receiptsIn = (profileDirectory: string) => path.join(profileDirectory, 'test-jvms');
/** `OwnWork.java` adds a number on a line of its own. */
const ownWorkIn = (profileDirectory: string) => path.join(profileDirectory, 'own-work');

async function readReceipt(file: string): Promise<{ lines: string[]; lifetime: Period }> {
  const from = Number(START.exec(path.basename(file))?.[1] ?? 0);
  return { lines: (await readFile(file, 'utf8')).split('\n'), lifetime: { from, to: (await stat(file)).mtimeMs } };
}

export async function readTestJvms(profileDirectory: string | undefined): Promise<TestJvms> {
  if (!profileDirectory)
    return { count: 0, isComplete: false, opened: [], versions: [], urls: [], shared: [], lifetimes: [], ownWork: 0 };
  const receipts = [];
  for (const name of (await ifPresent(readdir(receiptsIn(profileDirectory)))) ?? []) {
    receipts.push(await readReceipt(path.join(receiptsIn(profileDirectory), name)));
  }
  const linesOfAll = receipts.flatMap(({ lines }) => lines);
  const isComplete = receipts.length > 0 && receipts.every(({ lines }) => lines.includes('end'));
  const valuesAfter = (word: string) =>
    [...new Set(linesOfAll.filter((line) => line.startsWith(word)).map((line) => line.slice(word.length)))].sort();
  const ownWork = (await ifPresent(readFile(ownWorkIn(profileDirectory), 'utf8'))) ?? '';
  return {
    count: receipts.length,
    isComplete,
    opened: ENGINE_NAMES.filter((engine) => linesOfAll.includes(engine)),
    versions: valuesAfter('version '),
    urls: valuesAfter('opened '),
    shared: valuesAfter('shared '),
    lifetimes: isComplete ? receipts.map(({ lifetime }) => lifetime) : [],
    ownWork: ownWork.split('\n').reduce((sum, line) => sum + (Number(line) || 0), 0),
  };
}

export async function forgetTestJvms(profileDirectory: string | undefined): Promise<void> {
  if (!profileDirectory) return;
  await rm(receiptsIn(profileDirectory), { recursive: true, force: true });
  await rm(ownWorkIn(profileDirectory), { force: true });
}
