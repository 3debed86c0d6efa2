import type { Monitor } from '../provider.ts';
import { type ContainerRef, inspect, runtimeCommand } from './runtime.ts';

interface Inspected {
  State?: { Running?: boolean; ExitCode?: number; OOMKilled?: boolean };
}

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\S+ ?/;

async function causeOfDeath({ runtime, name }: ContainerRef, signal: AbortSignal): Promise<string | undefined> {
  const { found, complaint } = await inspect<Inspected>(runtime, 'container', name, { signal });
  if (!found) return /no such/i.test(complaint) ? 'was removed' : undefined;
  const { Running, ExitCode, OOMKilled } = found.State ?? {};
  if (OOMKilled) return 'ran out of memory';
  return Running === false ? `exited with code ${ExitCode}` : undefined;
}

export async function containerLog(
  { runtime, name }: ContainerRef,
  lines: number,
  signal: AbortSignal,
  since?: number,
): Promise<string> {
  const from = since ? ['--since', new Date(since).toISOString()] : [];
  const args = ['logs', '--timestamps', '--tail', String(lines), ...from, name];
  const { stdout, stderr } = await runtimeCommand(runtime, args, { signal });
  const all = `${stdout}\n${stderr}`.split(/\r?\n/).filter(Boolean);
  // The two streams arrive apart. Their timestamps put them in order again.
  if (all.every((line) => TIMESTAMP.test(line))) all.sort();
  return all.map((line) => line.replace(TIMESTAMP, '')).join('\n');
}

export const containerMonitor: Monitor = {
  causeOfDeath: async ({ container }, signal) => container && causeOfDeath(container, signal),
  log: async ({ container }, lines, signal, since) => (container ? containerLog(container, lines, signal, since) : ''),
};
