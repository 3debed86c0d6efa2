// One test process that takes fresh databases with no pause: node leases.mjs COUNT
import { write } from './first-write.mjs';

for (let left = Number(process.argv[2]); left > 0; left--) {
  const { url, release } = await (await fetch(process.env.DB_FRESH_URL, { method: 'POST' })).json();
  await write(url);
  await fetch(release, { method: 'DELETE' });
}
