import type { Protocol } from '../engine.ts';

export const protocol: Protocol = {
  client: async () => (await import('./client.ts')).postgresClient(),
  scriptClient: async () => (await import('./scripts/client.ts')).scriptClient,
};
