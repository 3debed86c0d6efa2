import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT_FILE_SYSTEM, SERVERS } from './places.mjs';

const ENTRY_POINTS = path.join(import.meta.dirname, 'entry-points');
const PATH = '/usr/sbin:/usr/bin:/sbin:/bin';

const postgres = (programs, volume, data) => ({
  entryPoint: 'postgres',
  changes: [
    `ENV PGDATA=${data}`,
    'ENV LANG=en_US.utf8',
    `VOLUME ${volume}`,
    `ENV PATH=${programs}:${PATH}`,
    'CMD ["postgres"]',
    'EXPOSE 5432',
  ],
});
const mysql = (prefix, server, programs) => ({
  entryPoint: 'mysql',
  changes: [
    `ENV VARIABLE_PREFIX=${prefix}`,
    'ENV LANG=C.UTF-8',
    `ENV PATH=${programs}`,
    'VOLUME /var/lib/mysql',
    `CMD ["${server}"]`,
    'EXPOSE 3306',
  ],
});

/** Real servers under the official images' names. They exist only in the private engine. The clients are Debian's. */
const IMAGES = {
  'postgres:18': postgres('/servers/postgresql-18/bin', '/var/lib/postgresql', '/var/lib/postgresql/18/docker'),
  'postgres:17': postgres('/usr/lib/postgresql/15/bin', '/var/lib/postgresql/data', '/var/lib/postgresql/data'),
  'mariadb:11.8': mysql('MARIADB', 'mariadbd', PATH),
  'mariadb:11.4': mysql('MARIADB', 'mariadbd', PATH),
  'mysql:8.4': mysql('MYSQL', 'mysqld', `/servers/mysql-8/launcher:${PATH}`),
  'firebirdsql/firebird:5': {
    entryPoint: 'firebird',
    changes: ['ENV FIREBIRD_DATA=/var/lib/firebird/data', 'VOLUME /var/lib/firebird/data', 'CMD ["firebird"]'],
  },
  'redis:7': { entryPoint: 'command', changes: ['CMD ["redis-server", "--protected-mode", "no"]', 'EXPOSE 6379'] },
  'edoburu/pgbouncer:latest': {
    entryPoint: 'command',
    changes: ['USER postgres', 'CMD ["pgbouncer", "/etc/pgbouncer/pgbouncer.ini"]'],
  },
};

const PREPARE = `
# Debian's clients would take the port of its own cluster, which is whichever was free as it was installed.
rm -rf /etc/postgresql/* /var/lib/postgresql/* /var/lib/mysql/* /var/cache/apt
install -d -o postgres -m 1777 /run/postgresql /var/lib/postgresql /var/lib/postgresql/data
install -d -o mysql -m 1777 /run/mysqld
install -d /var/lib/firebird/data /docker-entrypoint-initdb.d /servers/mysql-8/launcher
localedef -i en_US -f UTF-8 en_US.UTF-8
for sample in /usr/share/postgresql/15 /servers/postgresql-18/share/postgresql; do
  printf "listen_addresses = '*'\\nunix_socket_directories = '/run/postgresql'\\n" >> $sample/postgresql.conf.sample
done
cat > /servers/mysql-8/my.cnf <<END
[mysqld]
basedir = /servers/mysql-8
datadir = /var/lib/mysql
socket = /run/mysqld/mysqld.sock
skip-name-resolve
mysqlx = OFF
!includedir /etc/mysql/conf.d/
END
printf '#!/bin/sh\\nexec /servers/mysql-8/bin/mysqld --defaults-file=/servers/mysql-8/my.cnf "$@"\\n' > /servers/mysql-8/launcher/mysqld
chmod 755 /servers/mysql-8/launcher/mysqld
sed -i 's/^bind-address.*/skip-name-resolve/' /etc/mysql/mariadb.conf.d/50-server.cnf
sed -i '/^RemoteBindAddress/d' /etc/firebird/3.0/firebird.conf
`;

/** Data directories that the entry points copy, where a container's own initialisation would give the same. */
const INITIALISE = `
install -d -m 1777 /initialised
as() { user=$1; shift; setpriv --reuid $user --regid $user --init-groups "$@" >/dev/null; }
echo app > /initialised/password
as postgres env LANG=en_US.utf8 /usr/lib/postgresql/15/bin/initdb -N -U app --pwfile /initialised/password /initialised/15
as postgres env LANG=en_US.utf8 /servers/postgresql-18/bin/initdb -N -U app --pwfile /initialised/password /initialised/18
as mysql mariadb-install-db --datadir=/initialised/MARIADB --auth-root-authentication-method=normal --skip-test-db --skip-name-resolve
as mysql mariadbd --datadir=/initialised/MARIADB --skip-networking &
until mariadb -uroot -e 'select 1' >/dev/null 2>&1; do kill -0 $!; sleep 0.1; done
mariadb-tzinfo-to-sql /usr/share/zoneinfo 2>/dev/null | mariadb -uroot mysql
mariadb-admin -uroot shutdown
wait
as mysql /servers/mysql-8/launcher/mysqld --datadir=/initialised/MYSQL --initialize-insecure
`;

/**
 * Makes the stand-in images, unless the engine has them as this file and the entry points now describe them.
 * The tests ask for initialised ones, which start in half the time. The benchmark times a whole first start.
 */
export function makeImages(env) {
  const isInitialised = env.DB_MATRIX_TEST_INITIALISED === 'true';
  const docker = (...args) => execFileSync('docker', args, { env, encoding: 'utf8', stdio: 'pipe' }).trim();
  const stampOf = (files) =>
    files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha1')).digest('hex');
  const installed = [`${ROOT_FILE_SYSTEM}.done`, `${SERVERS}.done`];
  const entryPoints = readdirSync(ENTRY_POINTS).map((name) => path.join(ENTRY_POINTS, name));
  const stamp = `stand-in-made:${stampOf([import.meta.filename, ...entryPoints, ...installed])}-${isInitialised}`;
  if (docker('images', '--quiet', stamp)) return;
  const base = `stand-in-base:${stampOf(installed)}`;
  if (!docker('images', '--quiet', base)) {
    const script = 'tar -c --exclude=./var/cache/apt -C "$1" . -C "$2/.." servers | docker import - "$3"';
    execFileSync('bash', ['-o', 'pipefail', '-c', script, '-', ROOT_FILE_SYSTEM, SERVERS, base], { env });
  }
  const preparation = isInitialised ? PREPARE + INITIALISE : PREPARE;
  const first = docker('create', '--env', `PATH=${PATH}`, '--env', 'LANG=C.UTF-8', base, 'sh', '-ec', preparation);
  docker('start', '--attach', first);
  docker('cp', ENTRY_POINTS, `${first}:/entry-points`);
  // So the images share one layer, which is packed once.
  const container = docker('create', docker('commit', first));
  for (const [name, { entryPoint, changes }] of Object.entries(IMAGES)) {
    docker(
      'commit',
      ...[`ENTRYPOINT ["/entry-points/${entryPoint}"]`, ...changes].flatMap((change) => ['--change', change]),
      container,
      name,
    );
  }
  docker('rm', first, container);
  // The stamp of an earlier description would vouch for images that have been replaced.
  for (const old of docker('images', '--format', '{{.Repository}}:{{.Tag}}', 'stand-in-made')
    .split('\n')
    .filter(Boolean))
    docker('rmi', old);
  docker('tag', base, stamp);
  docker('image', 'prune', '--force');
}
