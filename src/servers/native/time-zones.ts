// The IANA time zones, from a library, since Windows and slim systems have none of their own.

import library from 'moment-timezone/package.json' with { type: 'json' };
import type { TimeZone } from '../../engines/native.ts';
import { SECOND } from '../../shared/time.ts';

/** Changes whenever the zones may. */
export const TIME_ZONES_VERSION = library.version;

export async function loadTimeZones(): Promise<TimeZone[]> {
  const { tz } = (await import('../../libraries/time-zones.ts')).moment;
  return tz.names().map((name) => {
    // Its offsets are minutes to the west.
    const { abbrs = [], offsets = [], untils = [] } = tz.zone(name) ?? {};
    const periods = abbrs.map((abbreviation, index) => ({
      abbreviation,
      offset: Math.round(-60 * (offsets[index] ?? 0)),
      from: (untils[index - 1] ?? -Infinity) / SECOND,
    }));
    return { name, periods };
  });
}
