import { type ContainerRef, inspect, runtimeCommand } from './runtime.ts';

interface State {
  State?: { Running?: boolean; ExitCode?: number; OOMKilled?: boolean };
}

/** How the container ended, such as `ran out of memory`; `undefined` while it runs well, or if the engine won't say. */
export async function causeOfDeath({ runtime, name }: ContainerRef): Promise<string | undefined> {
  const { found, complaint } = await inspect<State>(runtime, 'container', name);
  if (!found) return /no such/i.test(complaint) ? 'was removed' : undefined;
  const { Running, ExitCode, OOMKilled } = found.State ?? {};
  if (OOMKilled) return 'ran out of memory';
  return Running === false ? `exited with code ${ExitCode}` : undefined;
}

export async function containerLog({ runtime, name }: ContainerRef, lines: number): Promise<string> {
  const { stdout, stderr } = await runtimeCommand(runtime, ['logs', '--timestamps', '--tail', String(lines), name]);
  // The two streams arrive apart. Their timestamps put them in order again.
  const stamp = /^\d{4}-\d\d-\d\dT\S+ ?/;
  const all = `${stdout}\n${stderr}`.split(/\r?\n/).filter(Boolean);
  const ordered = all.every((line) => stamp.test(line)) ? all.sort() : all;
  return ordered.map((line) => line.replace(stamp, '')).join('\n');
}

export async function endOfLog(container: ContainerRef): Promise<string> {
  return `The end of its log:\n${((await containerLog(container, 30)) || '(empty)').replace(/^/gm, '  | ')}`;
}
