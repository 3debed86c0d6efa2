import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { connect } from './connect.js';

const database = await connect(process.env.DATABASE_URL);
after(() => database.close());

test("runs on the profile's database", async () => {
  const [{ version }] = await database.query('select version() as version');
  assert.match(version.toLowerCase(), new RegExp(process.env.DB_ENGINE));
});

test('refuses stock below zero', async () => {
  await database.query("insert into stock values ('bolts', 3)");
  await assert.rejects(database.query("update stock set amount = amount - 4 where item = 'bolts'"));
  assert.deepEqual(await database.query('select amount from stock'), [{ amount: 3 }]);
});
