import { interleave } from './measure.mjs';
import { byUs } from './start.mjs';
import { ratioRow, slowRepository, workspace } from './workspace.mjs';

const SERVERS = {
  postgresql: 'engine: postgresql\ndependencies: []',
  mariadb: 'engine: mariadb\ndependencies: []',
  redis: 'image: redis:7\ncontainer: { port: 6379 }\ncompanion: true',
};
/** The repository has no list of versions. */
const WITH_BUILDS = {
  ...SERVERS,
  postgresql: `${SERVERS.postgresql}\nversion: 18.3`,
  mariadb: `${SERVERS.mariadb}\nversion: 11.4.5`,
};

export async function* rows() {
  const { url } = await slowRepository();
  for (const [native, servers] of Object.entries({ never: SERVERS, always: WITH_BUILDS })) {
    const others = Object.fromEntries(
      Object.entries(servers).map(([name, text]) => [`databases/${name}/profile.yml`, text]),
    );
    const up = (profile) => {
      const app = workspace({ ...others, 'databases/db/profile.yml': profile });
      return () => byUs(app, async () => (await app.cli('up', 'db', '--repositories', url, '--native', native)).ms);
    };
    const { all, ...alone } = await interleave({
      all: up(`${servers.postgresql}\nwith: [mariadb, redis]`),
      PostgreSQL: up(servers.postgresql),
      MariaDB: up(servers.mariadb),
      Redis: up('engine: h2\ndependencies: []\nwith: [redis]'),
    });
    const [[slowest, ms]] = Object.entries(alone).sort(([, a], [, b]) => b - a);
    const where = native === 'never' ? 'in containers' : 'the first two native';
    yield ratioRow(`PostgreSQL, MariaDB and Redis, ${where}`, all, `${slowest} alone`, ms, 1.25);
  }
}
