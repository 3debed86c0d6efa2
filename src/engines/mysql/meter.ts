// MySQL and MariaDB count each statement as it begins, for the whole server.

import type { Work } from '../../shared/work.ts';
import type { Connection } from '../../sql/connection.ts';
import { between, type Meter, type MeterDescription, type Timed, timed } from '../meter.ts';

const OTHER_COUNTERS = [
  'Connections',
  'Aborted_connects',
  'Questions',
  'Table_open_cache_hits',
  'Table_open_cache_misses',
];
const STATUS = `STATUS WHERE Value <> '0' AND (LEFT(Variable_name, 4) = 'Com_' OR Variable_name IN ('${OTHER_COUNTERS.join("', '")}'))`;
/** What a driver sends by itself. A prepared statement is also counted under its own kind. */
const NO_WORK = /^Com_(set_option|change_db|admin_commands|show_warnings|stmt_\w+|\w+_sql|execute_immediate)$/;

interface Counters {
  statements: number;
  tablesOpened: number;
  logins: number;
  /** All that was sent, also what is no work or has a syntax error. */
  messages: number;
}

const KEYS = ['statements', 'tablesOpened', 'logins', 'messages'] as const;

/** `readings` grows with each of ours, so it falls only if the counters are reset. */
type Reading = Counters & { readings: number };

async function readCounters(connection: Connection, scope: 'GLOBAL' | 'SESSION' = 'GLOBAL'): Promise<Reading> {
  const status = new Map(
    (await connection.query(`SHOW ${scope} ${STATUS}`)).map(([name = '', value]) => [name, value]),
  );
  const counter = (name: string) => Number(status.get(name) ?? 0);
  // MariaDB makes a table without opening it.
  const tablesMade = counter('Com_create_table') + counter('Com_create_temporary_table');
  const kindsOfWork = [...status.keys()].filter((name) => name.startsWith('Com_') && !NO_WORK.test(name));
  return {
    statements: kindsOfWork.reduce((sum, name) => sum + counter(name), 0),
    tablesOpened: counter('Table_open_cache_hits') + counter('Table_open_cache_misses') + tablesMade,
    logins: counter('Connections') - counter('Aborted_connects'),
    messages: counter('Questions'),
    readings: counter('Com_show_status'),
  };
}

/** What one reading adds to the counters. MySQL answers it from a table, and MariaDB does not. */
function costOfReading({ version }: Connection): Counters {
  return { statements: 1, messages: 1, logins: 0, tablesOpened: version.startsWith('MariaDB') ? 0 : 1 };
}

class MysqlMeter implements Meter {
  readonly noted: Work[] = [];
  readonly #connection: Connection;
  readonly #loginsAtStart: number;
  #last: Timed<Reading>;
  /** The counters dip while a connection ends, so only what goes beyond their highest values is new. */
  #highest: Counters;
  #hadMessage = false;

  constructor(connection: Connection, first: Timed<Reading>) {
    this.#connection = connection;
    this.#loginsAtStart = first.logins;
    this.#last = first;
    this.#highest = { ...first };
  }

  async read(): Promise<void> {
    const reading = await timed(() => readCounters(this.#connection));
    const period = between(this.#last, reading);
    const wasReset = reading.readings <= this.#last.readings;
    this.#last = reading;
    if (wasReset) {
      this.#highest = { ...reading };
      this.#hadMessage = true;
      this.noted.push({ ...period, count: Math.max(reading.statements - 1, 1), hasTables: true });
      return;
    }
    const added = this.#addedByOthers(reading);
    this.#hadMessage ||= added.messages > 0;
    // A statement opens its tables a moment after it is counted, perhaps in time for the next reading only.
    const previous = this.noted.at(-1);
    const followsStatement = !!previous && previous.count > 0 && previous.to >= period.from;
    if (added.tablesOpened > 0 && added.statements === 0 && followsStatement) previous.hasTables = true;
    if (added.statements + added.messages + added.logins === 0) return;
    this.noted.push({ ...period, count: added.statements, hasTables: added.statements > 0 && added.tablesOpened > 0 });
  }

  #addedByOthers(reading: Counters): Counters {
    const added = { ...reading };
    const own = costOfReading(this.#connection);
    for (const key of KEYS) {
      const expected = this.#highest[key] + own[key];
      added[key] = Math.max(reading[key] - expected, 0);
      this.#highest[key] = expected + added[key];
    }
    return added;
  }

  async finish(): Promise<Work[]> {
    await this.read();
    // A probe of the port, or a log-in that is refused, looks like a log-in until it has ended.
    return this.#hadMessage || this.#last.logins > this.#loginsAtStart ? this.noted : [];
  }
}

export const mysqlMeter: MeterDescription = {
  unit: 'statements',
  ownWorkQuery: "SHOW SESSION STATUS LIKE 'Questions'",
  countOwnWork: async (connection) => (await readCounters(connection, 'SESSION')).statements,
  async start(_, open) {
    const connection = await open('');
    // Keeps our readings out of the general log. It takes a right that a user may lack.
    await connection.query('SET SESSION sql_log_off = 1').catch(() => {});
    const first = await timed(() => readCounters(connection));
    // Servers that only speak the protocol, such as TiDB, have no such counters.
    return first.readings > 0 ? new MysqlMeter(connection, first) : undefined;
  },
};
