import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT_FILE_SYSTEM } from './places.mjs';

const ENTRY_POINTS = path.join(import.meta.dirname, 'entry-points');
const BASE = 'stand-in-base';
const PATH = '/usr/sbin:/usr/bin:/sbin:/bin';

const postgres = (volume, data) => ({
  entryPoint: 'postgres',
  changes: [
    `ENV PGDATA=${data}`,
    `VOLUME ${volume}`,
    `ENV PATH=/usr/lib/postgresql/15/bin:${PATH}`,
    'CMD ["postgres"]',
    'EXPOSE 5432',
  ],
});
const mysql = (prefix, server) => ({
  entryPoint: 'mysql',
  changes: [`ENV VARIABLE_PREFIX=${prefix}`, 'VOLUME /var/lib/mysql', `CMD ["${server}"]`, 'EXPOSE 3306'],
});

/** Debian's servers under the official images' names. They exist only in the private engine. */
const IMAGES = {
  'postgres:18': postgres('/var/lib/postgresql', '/var/lib/postgresql/18/docker'),
  'postgres:17': postgres('/var/lib/postgresql/data', '/var/lib/postgresql/data'),
  'mariadb:11.8': mysql('MARIADB', 'mariadbd'),
  'mysql:8.4': mysql('MYSQL', 'mysqld'),
  'firebirdsql/firebird:5': {
    entryPoint: 'firebird',
    changes: ['ENV FIREBIRD_DATA=/var/lib/firebird/data', 'VOLUME /var/lib/firebird/data', 'CMD ["firebird"]'],
  },
};

const PREPARE = `
rm -rf /var/lib/postgresql/* /var/lib/mysql/* /var/cache/apt
install -d -o postgres -m 1777 /run/postgresql /var/lib/postgresql/data
install -d /var/lib/firebird/data
echo "listen_addresses = '*'" >> /usr/share/postgresql/15/postgresql.conf.sample
sed -i 's/^bind-address.*/skip-name-resolve/' /etc/mysql/mariadb.conf.d/50-server.cnf
sed -i '/^RemoteBindAddress/d' /etc/firebird/3.0/firebird.conf
`;

/** Makes the stand-in images, unless the engine has them as this file and the entry points now describe them. */
export function makeImages(env) {
  const docker = (...args) => execFileSync('docker', args, { env, encoding: 'utf8' }).trim();
  const sources = [import.meta.filename, ...readdirSync(ENTRY_POINTS).map((name) => path.join(ENTRY_POINTS, name))];
  const stamp = `stand-in-made:${sources.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha1')).digest('hex')}`;
  if (docker('images', '--quiet', stamp)) return;
  if (!docker('images', '--quiet', BASE)) {
    execFileSync(
      'bash',
      [
        '-o',
        'pipefail',
        '-c',
        'tar -C "$1" --exclude=./var/cache/apt -c . | docker import - "$2"',
        '-',
        ROOT_FILE_SYSTEM,
        BASE,
      ],
      { env },
    );
  }
  const container = docker('create', '--env', `PATH=${PATH}`, '--env', 'LANG=C.UTF-8', BASE, 'sh', '-ec', PREPARE);
  docker('start', '--attach', container);
  docker('cp', ENTRY_POINTS, `${container}:/entry-points`);
  for (const [name, { entryPoint, changes }] of Object.entries(IMAGES)) {
    docker(
      'commit',
      ...[`ENTRYPOINT ["/entry-points/${entryPoint}"]`, ...changes].flatMap((change) => ['--change', change]),
      container,
      name,
    );
  }
  docker('rm', container);
  docker('tag', BASE, stamp);
}
