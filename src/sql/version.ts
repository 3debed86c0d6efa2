import type { Connection } from './connection.ts';

export function majorVersionOf({ version }: Connection): number {
  return Number(/\d+/.exec(version)?.[0]);
}
