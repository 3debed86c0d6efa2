// A container has a network stack of its own, whose counters tell about its clients whatever the engine.

import { listProcesses, readOfProcess } from '../../shared/processes/proc.ts';
import { type Caller, type ContainerRef, runtimeCommand } from './runtime.ts';
import { isOpenToOutside, type Socket, socketsIn } from './sockets.ts';

/** Since the container's start. */
export interface Traffic {
  /** The TCP connections that it has accepted, those from itself included. */
  accepted: number;
  /** Those that it has made, to itself or to others. */
  made: number;
  /** Those that are open now. One from itself counts twice. */
  established: number;
  /** The TCP segments that it has received through other interfaces than its loopback. */
  segmentsFromOutside: number;
  /** The open connections whose other end is outside it. A quick reading lacks this. */
  openToOutside?: number;
}

/** The TCP counters come twice, to show whether they have moved while the interfaces' were read. */
const COUNTERS = ['snmp', 'dev', 'snmp'];
const FILES = [...COUNTERS, 'tcp', 'tcp6'];
export const READ_COMMAND = ['cat', ...FILES.map((name) => `/proc/net/${name}`)];
/** The end of our own last connection may arrive after a reading. */
const CLOSING_SEGMENTS = 3;
/** Counters that move during each of these are those of a busy server, where a few segments decide nothing. */
const MOST_READINGS = 5;

/** For each `snmp`, a line of names and a line of values. */
const tcpLinesOf = (text: string) => text.match(/^Tcp: .*/gm) ?? [];

/** Otherwise a health check's segments may be in one file and not in the other, and so seem to come from outside. */
function isSteady(text: string): boolean {
  const [, first, , second] = tcpLinesOf(text);
  return first === second;
}

function parseTraffic(text: string): Traffic | undefined {
  const [names = [], values = []] = tcpLinesOf(text).map((line) => line.split(' '));
  const tcp = (name: string) => Number(values[names.indexOf(name)]);
  const loopbackPackets = Number(/^\s*lo:\s*\d+\s+(\d+)/m.exec(text)?.[1]);
  const traffic = {
    accepted: tcp('PassiveOpens'),
    made: tcp('ActiveOpens') - tcp('AttemptFails'),
    established: tcp('CurrEstab'),
    segmentsFromOutside: tcp('InSegs') - loopbackPackets,
  };
  return Object.values(traffic).some(Number.isNaN) ? undefined : traffic;
}

/** The container's first process, if it runs on this machine. Asking the runtime would take ten times as long. */
export function firstProcessOf({ id }: ContainerRef): number | undefined {
  if (!id) return undefined;
  const isFirst = (pid: number) => /^NSpid:.*\d\s+1$/m.test(readOfProcess(pid, 'status'));
  return listProcesses().find((pid) => readOfProcess(pid, 'cgroup').includes(id) && isFirst(pid));
}

const filesOf = (pid: number, names: string[]) => names.map((name) => readOfProcess(pid, `net/${name}`)).join('\n');

/** One quick reading, in which only the counts of connections can be trusted. */
export function readTrafficOf(pid: number): Traffic | undefined {
  return parseTraffic(filesOf(pid, COUNTERS));
}

async function readNetworkFiles(container: ContainerRef, caller: Caller): Promise<string> {
  const pid = firstProcessOf(container);
  if (pid) return filesOf(pid, FILES);
  return (await runtimeCommand(container.runtime, ['exec', container.name, ...READ_COMMAND], caller)).stdout;
}

/** `undefined` where the container is on another machine and has no `cat`. */
export async function readTraffic(container: ContainerRef, caller: Caller): Promise<Traffic | undefined> {
  let text = await readNetworkFiles(container, caller);
  for (let readings = 1; readings < MOST_READINGS && !isSteady(text); readings++)
    text = await readNetworkFiles(container, caller);
  const traffic = parseTraffic(text);
  return traffic && { ...traffic, openToOutside: socketsIn(text)?.filter(isOpenToOutside).length };
}

/** `undefined` where they cannot be read. */
export async function readSockets(container: ContainerRef, caller: Caller): Promise<Socket[] | undefined> {
  return socketsIn(await readNetworkFiles(container, caller));
}

/** Whether a client outside the container has connected between two readings. `undefined`: they do not tell. */
export function hadOutsideClient(before: Traffic | undefined, after: Traffic | undefined): boolean | undefined {
  // Counters that have gone back are those of a container that was restarted.
  if (!before || !after || after.accepted < before.accepted) return undefined;
  const accepted = after.accepted - before.accepted;
  // A health check's connection is both made and accepted.
  if (accepted > Math.max(after.made - before.made, 0)) return true;
  // There was talk on an older connection, or the server's own connections to others hide a client's.
  if (after.segmentsFromOutside - before.segmentsFromOutside > CLOSING_SEGMENTS) return undefined;
  if (accepted === 0) return false;
  // A rootless runtime may forward a port from inside the container. Our own log-in at set-up shows whether it does.
  const outsideClientsLookSo = before.accepted > before.made;
  return outsideClientsLookSo ? false : undefined;
}
