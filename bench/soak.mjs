import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { logIn, SERVERS } from './contenders/login.mjs';
import { boundRow, workspace } from './workspace.mjs';

const [SET_UPS, AT_ONCE] = [100, 4];
const listed = (...args) => execFileSync('docker', args, { encoding: 'utf8' }).split('\n').filter(Boolean).length;
const kept = () => listed('ps', '--all', '--quiet') + listed('volume', 'ls', '--quiet');

/** Two lanes share each home and each directory of port claims, so ports are also contested through the engine alone. */
export async function* rows() {
  const before = kept();
  const homes = [workspace().cwd, workspace().cwd];
  const inUse = new Set();
  const counts = { 'failed set-ups': 0, 'false "ready"': 0, 'port clashes': 0 };
  let [started, cameUp] = [0, 0];

  async function lane(_, index) {
    while (started < SET_UPS) {
      const engine = Object.keys(SERVERS)[Number(started++ % 4 === 3)];
      const app = workspace({ 'databases/db/profile.yml': `engine: ${engine}\ndependencies: []` });
      Object.assign(app.options.env, { DB_MATRIX_HOME: homes[index % 2], TMPDIR: homes[index % 2] });
      const result = await app
        .cli('up', 'db', '--json', `--tune=${started % 5 > 0}`)
        .catch((error) => console.error(error.message));
      if (!result) {
        counts['failed set-ups']++;
        continue;
      }
      const port = Number(JSON.parse(result.stdout).port);
      if (inUse.has(port)) counts['port clashes']++;
      inUse.add(port);
      await logIn(SERVERS[engine], port).then(
        () => cameUp++,
        () => counts['false "ready"']++,
      );
      inUse.delete(port);
      await app.cli('down');
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  const state = homes.flatMap((home) =>
    ['state/set-ups', `db-matrix-ports-${process.getuid()}`].flatMap((name) => readdirSync(path.join(home, name))),
  );
  counts.leaks = kept() - before + state.length;
  yield [`${SET_UPS} set-ups, ${AT_ONCE} at a time`, `${cameUp} came up`, '', '', `${SET_UPS}`, cameUp === SET_UPS];
  for (const [what, count] of Object.entries(counts))
    yield boundRow(`${SET_UPS} set-ups, ${AT_ONCE} at a time`, count, 0, what);
}
