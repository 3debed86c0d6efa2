import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs a whole process and gives its wall time in ms and its output. Throws if it fails. */
export async function timeProcess(command, args, options = {}) {
  const started = performance.now();
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}\n${output.stdout}${output.stderr}`);
  return { ms: performance.now() - started, ...output };
}

/** The peak resident memory of a whole process in MB, from GNU time. */
export async function peakMemory(command, args, options) {
  const file = path.join(tmpdir(), `db-matrix-bench-${process.pid}.txt`);
  await timeProcess('/usr/bin/time', ['-f', '%M', '-o', file, command, ...args], options);
  const kilobytes = Number(readFileSync(file, 'utf8'));
  rmSync(file);
  return kilobytes / 1024;
}

/** Runs each of `{ name: async () => number }` in turn, `rounds` times after one unmeasured round; gives medians. */
export async function interleave(contenders, rounds = ROUNDS) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const value = await run();
      if (round >= 0) samples[name].push(value);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}
