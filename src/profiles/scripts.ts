import { readdirSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../shared/errors/errors.ts';
import { byCodeUnit, kindOf } from '../shared/files/fs.ts';
import { glob, isGlob } from '../shared/files/glob.ts';

/** What an image would run from its init directory. Some of them `check` refuses, which is better than losing them. */
const SCRIPT = /^[^.].*\.(sh|sql(\.(gz|xz|zst|bz2|zip))?)$/i;
/** The scripts that take a migration back: Flyway's, golang-migrate's, Diesel's, Postgrator's and yoyo's. */
const UNDO = /^U\d[\d._]*__|(^|\.)down\.sql|\.(undo|rollback)\./;
const FLYWAY = /^(?:V(\d+(?:[._]\d+)*)|R)__/;

const withPaddedNumbers = (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(24, '0'));

/** Versions in order, whatever their directory, and then the repeatable scripts. */
function flywayKey(file: string): string {
  const name = path.basename(file);
  const version = FLYWAY.exec(name)?.[1];
  return version ? withPaddedNumbers(version.replaceAll('_', '.')) : name;
}

function sortedBy(key: (file: string) => string, files: string[]): string[] {
  return files.toSorted((a, b) => byCodeUnit(key(a), key(b)));
}

/** By name, with numbers by their value. Flyway's scripts are in Flyway's order among themselves. */
export function inScriptOrder(files: string[]): string[] {
  const isFlyway = (file: string) => FLYWAY.test(path.basename(file));
  const migrations = sortedBy(flywayKey, files.filter(isFlyway));
  // Each place that the names give to a Flyway script goes to the next of them.
  return sortedBy(withPaddedNumbers, files).map((file) => (isFlyway(file) ? (migrations.shift() ?? file) : file));
}

function scriptsIn(directory: string): string[] {
  const names = readdirSync(directory).filter((name) => SCRIPT.test(name) && !UNDO.test(name));
  return names.map((name) => path.join(directory, name)).filter((file) => kindOf(file) === 'file');
}

/** Without the undo scripts, unless the glob matches nothing else and so has asked for them. */
async function scriptsMatching(directory: string, pattern: string): Promise<string[]> {
  const all = await glob(directory, [pattern]);
  const withoutUndo = all.filter((file) => !UNDO.test(path.basename(file)));
  return withoutUndo.length > 0 ? withoutUndo : all;
}

/** The files that one entry of `init` stands for: a file, a directory of scripts, or a glob. */
export async function findScripts(directory: string, name: string): Promise<string[]> {
  const file = path.resolve(directory, name);
  const kind = kindOf(file);
  if (kind === 'file') return [file];
  if (kind === 'directory') {
    const scripts = scriptsIn(file);
    if (scripts.length > 0) return inScriptOrder(scripts);
    throw new UsageError(`The directory ${name} holds no .sql file.`, {
      remedy: `For those in its sub-directories, write "${path.posix.join(name, '**/*.sql')}".`,
    });
  }
  const matches = isGlob(name) ? await scriptsMatching(directory, name) : [];
  if (matches.length > 0) return inScriptOrder(matches);
  throw new UsageError(`The init script ${name} does not exist.`, {
    remedy: "Its path starts at the profile's directory.",
  });
}
