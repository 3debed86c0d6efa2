// Both images fill the tables of time zones as they initialise. No build that we fetch has the tool for that.

import type { TimeZone } from '../native.ts';
import { mysqlLiteral } from './family.ts';

/** Older servers keep a time in 32 bits, and the images' tables end there too. */
const [EARLIEST, LATEST] = [-(2 ** 31), 2 ** 31 - 1];

function insert(table: string, rows: (string | number)[][]): string[] {
  if (rows.length === 0) return [];
  return [`INSERT INTO mysql.${table} VALUES ${rows.map((row) => `(${row.join(',')})`).join(',')};`];
}

function rulesOf(id: number, periods: TimeZone['periods']): string[] {
  // The server takes the first type for all times before the first transition.
  const first = periods.findLastIndex(({ from }) => from <= EARLIEST);
  const inRange = periods.slice(first).filter(({ from }) => from <= LATEST);
  const typeOf = ({ offset, abbreviation }: TimeZone['periods'][number]) => `${offset},0,${mysqlLiteral(abbreviation)}`;
  const types = [...new Set(inRange.map(typeOf))];
  const typeRows = types.map((type, index) => [id, index, type]);
  const transitionRows = inRange.slice(1).map((period) => [id, period.from, types.indexOf(typeOf(period))]);
  return [
    ...insert('time_zone', [[id, "'N'"]]),
    ...insert('time_zone_transition_type', typeRows),
    ...insert('time_zone_transition', transitionRows),
  ];
}

/** A statement on each line, and none long, as a server reads them while it initialises. */
export function timeZoneScript(zones: TimeZone[]): string {
  const ids = new Map<string, number>();
  const statements: string[] = [];
  for (const { name, periods } of zones) {
    // Many names share their rules, and each start copies the tables.
    const rules = JSON.stringify(periods);
    const id = ids.get(rules) ?? ids.size + 1;
    if (!ids.has(rules)) statements.push(...rulesOf(id, periods));
    ids.set(rules, id);
    statements.push(...insert('time_zone_name', [[mysqlLiteral(name), id]]));
  }
  return `${statements.join('\n')}\n`;
}
