// Why a native server's program has failed, where the machine is the cause and not the profile.

import path from 'node:path';
import { remedyForMissingExtension } from '../../engines/missing-parts.ts';
import { NATIVE_ENGINES, nativeOf } from '../../engines/registry.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { forbidsPrograms } from './system.ts';

/** What Windows exits with, in silence, where a library is missing. */
const DLL_NOT_FOUND = 0xc0000135;
const INSTALL_RUNTIME =
  "A library is missing, most likely VCRUNTIME140.dll. Install Microsoft's Visual C++ Redistributable for x64.";

const PACKAGES: [library: RegExp, packages: string][] = [
  [/^libcrypt\./, 'libcrypt1 on Debian and Ubuntu, libxcrypt-compat on Fedora and Arch'],
  [/^libaio\./, 'libaio1 on Debian, libaio on Fedora'],
  [/^libnuma\./, 'libnuma1 on Debian and Ubuntu, numactl-libs on Fedora'],
];

function missingLibrary(library: string): string {
  const packages = PACKAGES.find(([name]) => name.test(path.basename(library)))?.[1];
  return `This machine lacks ${library}. Install it with the system's package manager${packages ? `: ${packages}` : ''}.`;
}

const REMEDIES: [RegExp, (found: RegExpExecArray) => string][] = [
  [/(?:loading shared librar(?:ies:|y)|Library not loaded:) ([^\s:]+)/, ([, library = '']) => missingLibrary(library)],
  [
    /version [`'](GLIBC\w*_[\d.]+)' not found/,
    ([, version]) => `This build needs a system with ${version}. Set an older "version", or use a container.`,
  ],
  [
    /No space left on device|Disk quota exceeded|errno: 28\b|error(?: number)? 28\b/i,
    () => 'The disk is full. Free some room, or set TMPDIR to a place that has it, and tune to false.',
  ],
];

export function remedyFor(output: string, exitCode?: number): string | undefined {
  if (exitCode !== undefined && exitCode >>> 0 === DLL_NOT_FOUND) return INSTALL_RUNTIME;
  for (const [sign, remedy] of REMEDIES) {
    const found = sign.exec(output);
    if (found) return remedy(found);
  }
  const ofOneEngine = NATIVE_ENGINES.map((engine) => nativeOf(engine).remedyFor?.(output)).find(Boolean);
  return ofOneEngine ?? remedyForMissingExtension(output);
}

export const PORT_CLASH =
  /Address already in use|Only one usage of each socket address|could not create any TCP\/IP sockets/i;

/** `home` is where its programs are to run from. */
export function requireRunnable(home: string): void {
  if (!forbidsPrograms(home)) return;
  throw new Failure(`No program may run from ${home}, since its file system is mounted with noexec.`, {
    remedy: 'Set TMPDIR to a directory on another file system.',
  });
}
