// What runs inside a container, from where the server can be reached without its network.

import type { DatabaseContext } from '../context.ts';
import { type ContainerRef, inspect, runtimeCommand } from './runtime.ts';
import { READ_COMMAND } from './traffic.ts';

interface Inspected {
  Config?: { Healthcheck?: { Test?: string[] } };
}

export const HEALTH_CHECK_DOUBT =
  "its container's health check, which db-matrix does not need, may be all that logged in";
export const NOTHING_CONNECTED = 'nothing connected to the server';
export const NOTHING_LOGGED_IN = 'something connected to the server, but nothing logged in';

/** The words of the container's health check; none if it has no such check. */
export async function healthCheckOf({ runtime, name }: ContainerRef, context: DatabaseContext): Promise<string[]> {
  const { found } = await inspect<Inspected>(runtime, 'container', name, context);
  const [, ...words] = found?.Config?.Healthcheck?.Test ?? [];
  return words;
}

export async function commandsInside(
  { runtime, name }: ContainerRef,
  since: number,
  context: DatabaseContext,
): Promise<string[]> {
  const period = ['--since', new Date(since).toISOString(), '--until', new Date().toISOString()];
  const args = ['events', ...period, '--filter', `container=${name}`, '--format', '{{json .}}'];
  const { stdout: events } = await runtimeCommand(runtime, args, context);
  return [...events.matchAll(/"Action":("exec_start: (?:[^"\\]|\\.)*")/g)].map(([, json = '']) =>
    String(JSON.parse(json)).trim(),
  );
}

/** Whether a command is our own reading of the counters, or the health check. */
export function isRoutine(command: string, healthCheck: string[]): boolean {
  const routine = [READ_COMMAND, healthCheck].map((words) => words.join(' ')).filter(Boolean);
  return routine.some((each) => command.endsWith(each.trim()));
}
