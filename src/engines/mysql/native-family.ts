// What the native servers of MySQL and MariaDB share.

import path from 'node:path';
import type { Environment } from '../../shared/settings.ts';
import type { Build, InstalledHomes, NativeLaunch, NativeLaunchRequest } from '../native.ts';
import { accountStatements, mysqlFlags, mysqlOptionFile } from './family.ts';

const PID_FILE = 'server.pid';

/** With `--no-defaults` or a file of ours, nothing of the machine's own service is read or touched. */
export function serverCommand({ home, program }: Build, dataDirectory: string, defaults = '--no-defaults'): string[] {
  return [path.join(home, program), defaults, `--basedir=${home}`, `--datadir=${dataDirectory}`];
}

/** The settings are in a file, since one may be a secret. */
export function launch(request: NativeLaunchRequest, ownFlags: string[], ownArguments: string[] = []): NativeLaunch {
  const { build, dataDirectory, scratchDirectory, port, system, randomPassword } = request;
  const [firstStatements, options] = [path.join(scratchDirectory, 'first.sql'), path.join(scratchDirectory, 'my.cnf')];
  const flags = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    '--skip-name-resolve',
    `--pid-file=${path.join(dataDirectory, PID_FILE)}`,
    `--tmpdir=${scratchDirectory}`,
    `--init-file=${firstStatements}`,
    '--character-set-server=utf8mb4',
    // Elsewhere the socket is in the data directory, and TZ sets the zone.
    system.os === 'win32' ? '--default-time-zone=+00:00' : '--socket=server.sock',
    ...ownFlags,
    ...mysqlFlags(request.serverSettings, request.tune),
  ];
  const command = [
    ...serverCommand(build, dataDirectory, `--defaults-file=${options}`),
    ...(system.os === 'win32' ? ['--console'] : []),
    ...ownArguments,
  ];
  // They run before any client can connect, so root is never open without a password.
  const statements = [
    "DROP USER IF EXISTS root@'127.0.0.1', root@'::1', root@'%';",
    `CREATE USER root@'%' IDENTIFIED BY '${randomPassword}';`,
    "GRANT ALL ON *.* TO root@'%' WITH GRANT OPTION;",
  ];
  return {
    command,
    files: { [options]: mysqlOptionFile(flags), [firstStatements]: `${statements.join('\n')}\n` },
    provision: { username: 'root', password: randomPassword, database: '', statements: accountStatements(request) },
  };
}

function installedHomes({ ProgramFiles }: Environment): InstalledHomes[] {
  const homes = [
    { parent: '/usr/local', name: /^mysql$/ },
    { parent: '/opt/homebrew/opt', name: /^(mysql|mariadb)(@|$)/ },
    { parent: '/usr/local/opt', name: /^(mysql|mariadb)(@|$)/ },
  ];
  if (!ProgramFiles) return homes;
  return [
    ...homes,
    { parent: ProgramFiles, name: /^MariaDB/ },
    { parent: path.join(ProgramFiles, 'MySQL'), name: /Server/ },
  ];
}

export const NATIVE_FAMILY = {
  usualAdmin: 'root',
  needsTimeZones: true,
  installedHomes,
  versionArguments: ['--no-defaults', '--version'],
  pidFile: PID_FILE,
  // The file is written after the port has been taken.
  hasPort: ([pid]: string[]) => !!pid,
  stopSignal: 'SIGKILL',
  otherClients: "SELECT id FROM information_schema.processlist WHERE host LIKE '127.%' AND id <> CONNECTION_ID()",
} as const;
