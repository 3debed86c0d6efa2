import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { OutsideClients } from '../../../src/servers/container/outside-clients.ts';
import { hadOutsideClient, readTraffic } from '../../../src/servers/container/traffic.ts';
import { hadOtherLogins } from '../../../src/servers/server-logins.ts';
import { scratch } from '../../support/files.ts';

const reading = ([accepted, made, segmentsFromOutside]) => ({ accepted, made, segmentsFromOutside });

test.for([
  ['nothing', [1, 0, 9], [1, 0, 9], false],
  ['the end of our own connection', [1, 0, 9], [1, 0, 11], false],
  ['a client', [1, 0, 9], [2, 0, 18], true],
  ['health checks', [3, 2, 9], [8, 7, 9], false],
  ['a client among health checks', [3, 2, 9], [9, 7, 18], true],
  ['a client, and a connection of the server to another', [1, 0, 9], [2, 1, 30], undefined],
  ['talk on an older connection', [2, 0, 18], [2, 0, 40], undefined],
  ['a runtime that forwards from inside', [1, 1, 0], [2, 2, 0], undefined],
  ['a restart', [5, 0, 40], [1, 0, 9], undefined],
])('the network counters after %s', ([, before, after, hadClient]) => {
  expect(hadOutsideClient(reading(before), reading(after))).toBe(hadClient);
});

test('the counters are read again if a health check has come between their two files', async () => {
  const snmp = (opens, segments) =>
    `Tcp: ActiveOpens PassiveOpens AttemptFails CurrEstab InSegs\nTcp: ${opens} ${opens + 1} 0 3 ${segments}\n`;
  const dev = (packets) => `    lo: 999 ${packets} 0 0\n`;
  const directory = scratch({
    runtime: '#!/bin/sh\ncd "$(dirname "$0")"\ncat now\ncp next now',
    now: snmp(0, 9) + dev(15) + snmp(1, 24),
    next: snmp(1, 24) + dev(15) + snmp(1, 24),
  });
  const command = path.join(directory, 'runtime');
  chmodSync(command, 0o755);
  const caller = { signal: new AbortController().signal };
  expect(await readTraffic({ runtime: { command, env: {} }, name: 'db' }, caller)).toEqual({
    ...reading([2, 1, 9]),
    established: 3,
  });
});

const OUR_OWN = '020011AC:1538 010011AC:A001 01';
test.for([
  ['a health check', ['0100007F:1538 0100007F:A002 01', '0100007F:A002 0100007F:1538 01'], []],
  ['one that names the container', ['020011AC:1538 020011AC:A002 01', '020011AC:A002 020011AC:1538 01'], []],
  ['a client', ['020011AC:1538 010011AC:A002 01'], [{ from: 0, to: 50 }]],
])('%s is connected as the watch begins', async ([, others, periods]) => {
  const rows = [OUR_OWN, '00000000:1538 00000000:0000 0A', ...others].map((row, index) => `  ${index}: ${row} 0\n`);
  const snmp = `Tcp: ActiveOpens PassiveOpens AttemptFails CurrEstab InSegs\nTcp: 1 3 0 ${others.length + 1} 9\n`;
  const directory = scratch({
    runtime: '#!/bin/sh\ncat "$(dirname "$0")/files"',
    files: `${snmp}    lo: 999 5 0 0\n${snmp}  sl  local_address rem_address   st\n${rows.join('')}`,
  });
  const command = path.join(directory, 'runtime');
  chmodSync(command, 0o755);
  const caller = { signal: new AbortController().signal };
  const first = await readTraffic({ runtime: { command, env: {} }, name: 'db' }, caller);
  const clients = OutsideClients.from(first, 0, 1);
  clients.note({ ...first, established: 1 }, 50);
  expect(clients.periods()).toEqual(periods);
});

test.for([
  ['only our own', { a: 3 }, { a: 4 }, false],
  ['one more', { a: 3 }, { a: 5 }, true],
  ['one that dropped a database, and its count with it', { a: 3, b: 1 }, { a: 5 }, true],
  ['none that were counted', { a: 0 }, { a: 0 }, undefined],
  ['no answer', { a: 3 }, undefined, undefined],
])('the log-in counts after %s', ([, before, after, hadOthers]) => {
  expect(hadOtherLogins(before, after, 1)).toBe(hadOthers);
});
