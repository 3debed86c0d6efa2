import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { containerMonitor } from '../../../src/servers/container/health.ts';
import { referenceOf } from '../../../src/servers/container/image.ts';
import { scratch } from '../../support/files.ts';

test.for([
  ['postgres:18', 'm.example/hub/', 'docker', 'm.example/hub/library/postgres:18'],
  ['docker.io/gvenzl/oracle-free:23', 'https://m.example', 'docker', 'm.example/gvenzl/oracle-free:23'],
  ['other.example/mssql/server:1', 'm.example', 'docker', 'other.example/mssql/server:1'],
  ['localhost/own:1', 'm.example', 'podman', 'localhost/own:1'],
  ['postgres:18', undefined, 'podman', 'docker.io/library/postgres:18'],
])('%s with the mirror %s on %s', ([image, mirror, command, reference]) => {
  expect(referenceOf(image, mirror, { command })).toBe(reference);
});

test('a database that ran out of memory is said to have', async () => {
  const directory = scratch({
    docker: `#!/bin/sh\necho '[{"State":{"Running":false,"ExitCode":137,"OOMKilled":true}}]'`,
  });
  const command = path.join(directory, 'docker');
  chmodSync(command, 0o755);
  const container = { runtime: { command, env: {} }, name: 'x' };
  expect(await containerMonitor.causeOfDeath({ container }, new AbortController().signal)).toBe('ran out of memory');
});
