import { execFileSync } from 'node:child_process';
import { PGVECTOR } from './places.mjs';

const docker = (...args) => execFileSync('docker', args, { encoding: 'utf8', stdio: 'pipe' }).trim();

/** As the real image's own script does, in the first database. */
const POSTGIS = "echo 'CREATE EXTENSION IF NOT EXISTS postgis;' > /docker-entrypoint-initdb.d/10_postgis.sql";
const PGVECTOR_SETTINGS = `
rm -rf /initialised/18
printf "listen_addresses = '*'\\nunix_socket_directories = '/run/postgresql'\\n" >> ${PGVECTOR}/share/postgresql.conf.sample`;

/** As in the real images, Debian's wrappers of the client tools come before the tools themselves. */
const IMAGES = {
  'postgis/postgis:15-3.5': { from: 'postgres:17', script: POSTGIS, programs: '/usr/lib/postgresql/15/bin' },
  'pgvector/pgvector:pg18': {
    from: 'postgres:18',
    script: PGVECTOR_SETTINGS,
    programs: `${PGVECTOR}/bin`,
    copied: PGVECTOR,
  },
};

/** Makes the stand-in for an image with an extension from that of the official image, unless it has been made from it. */
export function makeExtensionImage(name) {
  const { from, script, programs, copied } = IMAGES[name];
  const [{ Id, Config }] = JSON.parse(docker('image', 'inspect', from));
  if (docker('images', '--quiet', '--filter', `label=stand-in.from=${Id}`, name)) return;
  const container = docker('create', from, 'sh', '-ec', script);
  if (copied)
    execFileSync('bash', ['-o', 'pipefail', '-c', 'tar -c -C / ".$1" | docker cp - "$2:/"', '-', copied, container]);
  docker('start', '--attach', container);
  const changes = [
    `LABEL stand-in.from=${Id}`,
    `CMD ${JSON.stringify(Config.Cmd)}`,
    `ENV PATH=/usr/sbin:/usr/bin:/sbin:/bin:${programs}`,
  ];
  docker('commit', ...changes.flatMap((change) => ['--change', change]), container, name);
  docker('rm', '--volumes', container);
}
