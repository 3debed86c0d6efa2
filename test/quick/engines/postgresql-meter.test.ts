// Orders of events that a real server gives only when it is very busy.

import { expect, test } from 'vitest';
import { postgresMeter } from '../../../src/engines/postgresql/meter.ts';

/** A server with no session in its list, whose counters go through these values. One of its tables has just been read. */
function serverCounting(...counters) {
  const query = async (sql) => {
    if (sql.includes('is_superuser')) return [['on', 'on', 'on']];
    if (sql.includes('pg_stat_user_tables')) return [['1', '0']];
    if (sql !== 'EXECUTE reading') return [];
    const database = {
      oid: '1',
      name: 'app',
      resetAt: null,
      ...(counters.length > 1 ? counters.shift() : counters[0]),
    };
    return [[JSON.stringify({ sessions: [], databases: [database], writes: 0 })]];
  };
  return async () => ({ version: 'PostgreSQL 18.3', query, close: async () => {} });
}

async function workCounted(counters, readings) {
  const meter = await postgresMeter.start('app', serverCounting({ logins: 0, transactions: 0 }, ...counters));
  for (let reading = 0; reading < readings; reading++) await meter.read();
  return (await meter.finish()).filter(({ count }) => count > 0);
}

const LOGGED_IN = { logins: 1, transactions: 1 };
const ONE_MORE = { logins: 1, transactions: 2 };

test.for([0, 2])('a session that no list of sessions shows has its statement counted, after %i readings', async (n) => {
  expect(await workCounted([LOGGED_IN, ONE_MORE], n)).toMatchObject([{ count: 1, hasTables: true }]);
});

test("a transaction that comes later, with no session, is autovacuum's", async () => {
  expect(await workCounted([LOGGED_IN, LOGGED_IN, ONE_MORE], 3)).toEqual([]);
});
