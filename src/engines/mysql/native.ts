import path from 'node:path';
import type { Build, NativeDescription, System } from '../native.ts';
import { launch, NATIVE_FAMILY, serverCommand } from './native-family.ts';
import { timeZoneScript } from './time-zones.ts';

/** MySQL on Windows would otherwise be two processes, of which we know only the one that restarts the other. */
function withoutMonitor({ version }: Build, { os }: System): string[] {
  const hasMonitor = os === 'win32' && /^(8\.0\.(1[2-9]|[2-9]\d)|8\.[1-9]|9\.|[1-9]\d\.)/.test(version);
  return hasMonitor ? ['--no-monitor'] : [];
}

export const native: NativeDescription = {
  ...NATIVE_FAMILY,
  product: 'MySQL',
  programs: ['mysqld'],
  onRunners: 'Those for Windows have 8.0, which a profile with version: "8.0" takes.',
  installedVersion: (output) => (output.includes('MariaDB') ? undefined : /\bVer (\d+\.\d+\.\d+)/.exec(output)?.[1]),
  initialise({ build, dataDirectory, scratchDirectory, timeZones }) {
    const script = path.join(scratchDirectory, 'time-zones.sql');
    return {
      steps: [{ command: [...serverCommand(build, dataDirectory), '--initialize-insecure', `--init-file=${script}`] }],
      files: { [script]: `START TRANSACTION;\n${timeZoneScript(timeZones)}COMMIT;\n` },
    };
  },
  // The X protocol would open a second port, on every address.
  launch: (request) =>
    launch(request, ['--loose-mysqlx=OFF', '--secure-file-priv=NULL'], withoutMonitor(request.build, request.system)),
};
