// A container has a network stack of its own, whose counters tell about its clients whatever the engine.

import { listProcesses, readOfProcess } from '../../shared/proc.ts';
import { type Caller, type ContainerRef, runtimeCommand } from './runtime.ts';

/** Since the container's start. */
export interface Traffic {
  /** The TCP connections that it has accepted, those from itself included. */
  accepted: number;
  /** Those that it has made, to itself or to others. */
  made: number;
  /** The TCP segments that it has received through other interfaces than its loopback. */
  segmentsFromOutside: number;
}

const FILES = ['snmp', 'dev'];
export const READ_COMMAND = ['cat', ...FILES.map((name) => `/proc/net/${name}`)];
/** The end of our own last connection may arrive after a reading. */
const CLOSING_SEGMENTS = 3;

function parseTraffic(text: string): Traffic | undefined {
  const [names = [], values = []] = (text.match(/^Tcp: .*/gm) ?? []).map((line) => line.split(' '));
  const tcp = (name: string) => Number(values[names.indexOf(name)]);
  const loopbackPackets = Number(/^\s*lo:\s*\d+\s+(\d+)/m.exec(text)?.[1]);
  const traffic = {
    accepted: tcp('PassiveOpens'),
    made: tcp('ActiveOpens') - tcp('AttemptFails'),
    segmentsFromOutside: tcp('InSegs') - loopbackPackets,
  };
  return Object.values(traffic).some(Number.isNaN) ? undefined : traffic;
}

/** The container's first process, if it runs on this machine. Asking the runtime would take ten times as long. */
function firstProcessOf({ id }: ContainerRef): number | undefined {
  if (!id) return undefined;
  const isFirst = (pid: number) => /^NSpid:.*\d\s+1$/m.test(readOfProcess(pid, 'status'));
  return listProcesses().find((pid) => readOfProcess(pid, 'cgroup').includes(id) && isFirst(pid));
}

/** `undefined` where the container is on another machine and has no `cat`. */
export async function readTraffic(container: ContainerRef, caller: Caller): Promise<Traffic | undefined> {
  const pid = firstProcessOf(container);
  if (pid) return parseTraffic(FILES.map((name) => readOfProcess(pid, `net/${name}`)).join('\n'));
  const { stdout } = await runtimeCommand(container.runtime, ['exec', container.name, ...READ_COMMAND], caller);
  return parseTraffic(stdout);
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
