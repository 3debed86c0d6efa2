// Finds out when a report's tests ran. Too long a period only lets more count as their work; too short a one would
// accuse them. So whatever is in doubt makes it longer, or leaves it unknown.

import { HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import type { Period } from '../../shared/work.ts';
import type { Writer } from '../formats/junit-writers.ts';

/** A time as a report gives it, and the seconds that the tests under it took. */
export interface Timestamp {
  text: string;
  seconds: number;
  /** The format says that it is their start. JUnit XML does not, and some tools write the end. */
  isStart?: boolean;
}

export interface ReportTimes {
  /** Empty unless they cover every test that ran. */
  timestamps: Timestamp[];
  writer?: Writer;
  /** Of the file, as `Date.now()` counts. */
  created: number;
  written: number;
}

/** Every time zone is a multiple of this from UTC. */
const ZONE_STEP = 15 * MINUTE;
const FARTHEST_ZONE = 15 * HOUR;
/** A file's times come from a coarser clock than ours. */
const CLOCK_TICK = 20;
/** From the end of the tests until a tool writes their report. */
const TIME_TO_WRITE = 500;

const WRITE_THE_START: (Writer | undefined)[] = ['pytest', 'jest', 'go', 'gradle'];
/** Their timestamps are from when they write the report. But they make its file before the first test. */
const MAKE_THE_FILE_FIRST: (Writer | undefined)[] = ['vitest', 'node'];

/** The digits, as if they were UTC. Tools leave the zone out, abbreviate it, or write "Z" after a local time. */
function asIfUtc(text: string): number {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d{1,3})?)/.exec(text) ?? [];
  if (day) return Date.parse(`${day}T${time}Z`);
  return text.endsWith(' GMT') ? Date.parse(text) : Number.NaN;
}

const precisionOf = (text: string) => (/:\d\d\.\d/.test(text) ? CLOCK_TICK : SECOND + CLOCK_TICK);

/** What to add to a time for the earliest zone in which it is within the period. `undefined`: it is in none. */
function zoneShift(text: string, period: Period): number | undefined {
  const moment = asIfUtc(text);
  const earliest = period.from - precisionOf(text);
  const shift = Math.ceil((earliest - moment) / ZONE_STEP) * ZONE_STEP;
  const farthest = FARTHEST_ZONE + (period.to - period.from);
  if (Math.abs(shift) > farthest || moment + shift > period.to) return undefined;
  return shift;
}

function startByTimestamps({ timestamps, writer }: ReportTimes, possible: Period): number | undefined {
  if (timestamps.some(({ text }) => Number.isNaN(asIfUtc(text)))) return undefined;
  const [first] = timestamps.toSorted((a, b) => asIfUtc(a.text) - asIfUtc(b.text));
  if (!first) return undefined;
  const shift = zoneShift(first.text, possible);
  if (shift === undefined) return undefined;
  const momentOf = ({ text }: Timestamp) => asIfUtc(text) + shift;
  const mayBeEnd = ({ isStart }: Timestamp) => !isStart && !WRITE_THE_START.includes(writer);

  const untilWritten = (possible.to - momentOf(first)) % ZONE_STEP;
  const mayBeFromWriting = untilWritten <= precisionOf(first.text) + TIME_TO_WRITE;
  if (mayBeFromWriting && timestamps.every(mayBeEnd)) {
    // Between several suites, any time may have passed.
    if (timestamps.length > 1) return undefined;
    return momentOf(first) - first.seconds * SECOND - TIME_TO_WRITE;
  }
  let earliest = Infinity;
  for (const timestamp of timestamps) {
    const before = mayBeEnd(timestamp) ? timestamp.seconds * SECOND : 0;
    earliest = Math.min(earliest, momentOf(timestamp) - before);
  }
  return earliest;
}

/** A file that is older than the command has been used again, and one that is written at once is a copy. */
function startByCreation({ created, written }: ReportTimes, command: Period): number | undefined {
  const isReused = created < command.from - CLOCK_TICK;
  const isCopy = written - created <= 2 * CLOCK_TICK;
  return isReused || isCopy ? undefined : created;
}

/** From the start of a report's first test until it was written. `undefined`: it does not tell. */
export function testPeriod(times: ReportTimes, command: Period): Period | undefined {
  // Some file systems keep only every other second.
  const isCoarse = times.written % SECOND === 0;
  const written = times.written + (isCoarse ? 2 * SECOND : CLOCK_TICK);
  if (written < command.from) return undefined;
  const start = MAKE_THE_FILE_FIRST.includes(times.writer)
    ? startByCreation(times, command)
    : startByTimestamps(times, { from: command.from, to: written });
  return start === undefined ? undefined : { from: start - CLOCK_TICK, to: written };
}
