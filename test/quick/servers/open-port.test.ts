import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startedContainer } from '../../../src/servers/container/prepare.ts';
import { probePort } from '../../../src/servers/open-port.ts';
import { scratch } from '../../support/files.ts';

async function listening(onConnection) {
  const server = createServer(onConnection).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { host: '127.0.0.1', port: server.address().port };
}

test('a port is open if it keeps a connection or greets it, and not if a forwarder closes it', async () => {
  await expect(probePort(await listening((socket) => socket.resume()), 10)).resolves.toBeUndefined();
  await expect(probePort(await listening((socket) => socket.end('hello')), 60_000)).resolves.toBeUndefined();
  await expect(probePort(await listening((socket) => socket.end()), 60_000)).rejects.toThrow('nothing answers');
});

test.for([
  ['at another port', '00000000:18EB', /at port 6380, only at 6379$/],
  ['to its own loopback alone', '0100007F:18EC', /from outside at port 6380$/],
])('a service that listens %s is not ready', async ([, address, message]) => {
  const table = `  sl  local_address rem_address   st\n  0: ${address} 00000000:0000 0A 0\n`;
  const command = path.join(scratch({ runtime: `#!/bin/sh\necho '${table}'` }), 'runtime');
  chmodSync(command, 0o755);
  const plan = {
    engine: 'generic',
    profile: { isOnlyCompanion: true, container: { port: 6380 } },
    connection: { jdbcUrl: '', ...(await listening((socket) => socket.resume())) },
  };
  const started = startedContainer({ runtime: { command, env: {} }, name: 'cache' }, plan, {});
  const startup = { context: { signal: new AbortController().signal }, untilItWorks: (attempt) => attempt() };
  await expect(started.beforeLogin(startup)).rejects.toThrow(message);
});
