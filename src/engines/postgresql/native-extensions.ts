import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { kindOf } from '../../shared/files/fs.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import type { NativeExtensions, OutputOf } from '../extensions.ts';
import type { Build } from '../native.ts';
import { comesWithServer, LZ4 } from './extension-names.ts';

/** Where a build that can be moved has the extensions' scripts, and their libraries. The first that exists counts. */
const SCRIPTS = ['share/postgresql/extension', 'share/extension'];
const LIBRARIES = ['lib/postgresql', 'lib'];

function firstDirectory(home: string, places: string[]): string | undefined {
  return places.map((place) => path.resolve(home, place)).find((directory) => kindOf(directory) === 'directory');
}

/** pg_config knows, but may be in a package of its own. The other places are Debian's, Alpine's and Fedora's. */
async function scriptsOf({ home, version }: Build, outputOf: OutputOf): Promise<string | undefined> {
  const pgConfig = findCommand('pg_config', { PATH: path.join(home, 'bin') });
  const shared = pgConfig && (await outputOf([pgConfig, '--sharedir'])).trim();
  const major = Number.parseInt(version, 10);
  const ofPackages = [`/usr/share/postgresql/${major}`, `/usr/share/postgresql${major}`, 'share/pgsql'];
  const told = shared ? [`${shared}/extension`] : [];
  return firstDirectory(home, [...told, ...SCRIPTS, ...ofPackages.map((each) => `${each}/extension`)]);
}

/** A server that is built with lz4 imports this function. */
const hasLz4 = ({ home, program }: Build) => readFileSync(path.join(home, program)).includes('LZ4_compress_default');

function copy(name: string, fromHome: string, toHome: string): void {
  for (const places of [SCRIPTS, LIBRARIES]) {
    const [from, to] = [firstDirectory(fromHome, places), firstDirectory(toHome, places)];
    if (!from || !to) throw new Error(`a build has no ${places[0]}`);
    const files = readdirSync(from).filter((file) => file.startsWith(`${name}.`) || file.startsWith(`${name}--`));
    for (const file of files) copyFileSync(path.join(from, file), path.join(to, file));
  }
}

export const nativeExtensions: NativeExtensions = {
  isUsual: comesWithServer,
  async lackedBy(build, names, outputOf) {
    const scripts = await scriptsOf(build, outputOf);
    const hasControlFile = (name: string) => !!scripts && !!kindOf(path.join(scripts, `${name}.control`));
    return names.filter((name) => !(name === LZ4 ? hasLz4(build) : hasControlFile(name)));
  },
  inWheel: ['vector'],
  copy,
};
