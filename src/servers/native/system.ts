import { existsSync, readFileSync, statSync } from 'node:fs';
import { release } from 'node:os';
import path from 'node:path';
import type { System } from '../../engines/native.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { isInside, upTo } from '../../shared/files/fs.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import { readOfProcess } from '../../shared/processes/proc.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import type { Environment } from '../../shared/settings.ts';
import { SECOND } from '../../shared/time.ts';

export interface User {
  uid: number;
  gid: number;
}

/** What a server needs of our environment. It gets no secret, and nothing such as PGPORT that would steer it. */
const PASSED_ON =
  /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|TEMP|TMP|LD_LIBRARY_PATH|LOCPATH|RUNNER_TRACKING_ID)$/i;

const textOf = (file: string) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

export function thisSystem(): System {
  const { platform: os, arch, pid } = process;
  // The kernel of macOS 15 is Darwin 24. Later ones have yet higher numbers than this gives.
  const macosVersion = os === 'darwin' ? Number.parseInt(release(), 10) - 9 : undefined;
  return { os, arch, isMusl: readOfProcess(pid, 'maps').includes('ld-musl'), macosVersion };
}

/** As Linux names them, such as `avx2`. None on other systems. */
export function processorFeatures(): string[] {
  return /^(?:flags|Features)\s*: (.*)/m.exec(textOf('/proc/cpuinfo'))?.[1]?.split(' ') ?? [];
}

export function systemName({ os, arch, isMusl }: System): string {
  return `${os}-${arch}${isMusl ? '-musl' : ''}`;
}

/** Changes with the C library, whose sort order a data directory depends on. */
export function systemRelease(): string {
  return textOf('/etc/os-release');
}

export function serverEnvironment(env: Environment): Environment {
  const passed = Object.entries(env).filter(([name]) => PASSED_ON.test(name));
  return { ...Object.fromEntries(passed), TZ: 'UTC' };
}

export async function listLocales(env: Environment, signal: AbortSignal): Promise<string[]> {
  if (thisSystem().isMusl) return ['c.utf8'];
  const program = findCommand('locale', { PATH: '/usr/bin' });
  if (!program) return [];
  const { stdout } = await captureCommand([program, '-a'], { env: serverEnvironment(env), signal, limit: 10 * SECOND });
  return stdout.toLowerCase().replaceAll('-', '').split('\n');
}

/** The user that a server runs as, if not we ourselves: none runs as root. */
export function serverUser(): User | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const [, uid, gid] = /^nobody:[^:]*:(-?\d+):(-?\d+):/m.exec(textOf('/etc/passwd')) ?? [];
  if (uid) return { uid: Number(uid), gid: Number(gid) };
  throw new Failure('A native server does not run as root, and this machine has no user "nobody".', {
    remedy: 'Add that user, or run db-matrix as another.',
  });
}

/** Whether every user may enter the directory and those above it. */
export function isOpenToAll(directory: string): boolean {
  return upTo(path.parse(directory).root, directory).every((each) => (statSync(each).mode & 0o001) !== 0);
}

/** Whether a path is on a file system of Linux that is mounted with `noexec`. */
export function forbidsPrograms(place: string): boolean {
  const mounts = readOfProcess(process.pid, 'mounts')
    .split('\n')
    .map((line) => line.split(' '));
  const around = mounts.filter(([, point]) => point && isInside(point.replaceAll('\\040', ' '), place));
  const [, , , options = ''] = around.sort(([, a = ''], [, b = '']) => a.length - b.length).at(-1) ?? [];
  return options.split(',').includes('noexec');
}
