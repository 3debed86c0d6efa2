import { mkdir, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { ClientTools, ToolDefaults } from '../../engines/client-tools.ts';
import { ENGINES } from '../../engines/registry.ts';
import type { Login } from '../../sql/connection.ts';
import type { Database, DatabaseContext } from '../context.ts';
import { findTools } from './find.ts';
import { fileOf, type Place } from './place.ts';

const OPTIONS_FILE = '.options';

const inQuotes = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

function linesFor({ flag, unlessFirstArgument, variables }: ToolDefaults, directory: string): string[] {
  const ourOptions = inQuotes(flag + path.join(directory, OPTIONS_FILE));
  const unlessSet = ([name, value]: [string, string]) =>
    `[ -n "\${${name}+set}" ] || export ${name}=${inQuotes(value)}`;
  return [
    'case $1 in',
    `${unlessFirstArgument}) ;;`,
    '*)',
    ...Object.entries(variables).map(unlessSet),
    `set -- ${ourOptions} "$@" ;;`,
    'esac',
  ];
}

/** A tool that calls another looks for it beside the path that it was called by. */
function commandFor(file: string, { loader = [], pathOption }: Place): string {
  const asCalled = pathOption ? [pathOption, '"$0"'] : [];
  return ['exec', ...loader.map(inQuotes), ...asCalled, inQuotes(file), '"$@"'].join(' ');
}

/** A script for each name of each tool. So the PATH gets nothing else of the place, such as its server or its Python. */
async function writeScripts(directory: string, place: Place, tools: ClientTools, login: Login): Promise<void> {
  const defaults = tools.defaults?.(login);
  await mkdir(directory, { recursive: true, mode: 0o700 });
  if (defaults) await writeFile(path.join(directory, OPTIONS_FILE), defaults.options, { mode: 0o600 });
  for (const tool of [...tools.needed, ...tools.others]) {
    const file = fileOf(tool, place.directory);
    if (!file) continue;
    const lines = ['#!/bin/sh', ...(defaults ? linesFor(defaults, directory) : []), commandFor(file, place), ''];
    for (const name of tool) await writeFile(path.join(directory, name), lines.join('\n'), { mode: 0o700 });
  }
}

/** Puts the client tools of a database that is ready into `directory`. */
export async function provideClientTools(database: Database, directory: string, context: DatabaseContext) {
  const { profile, engine, connection } = database.plan;
  const tools = await ENGINES[engine].clientTools?.();
  if (!tools) return;
  const place = await findTools(database, tools, context);
  context.log.info(`The client tools of "${profile.name}" are those in ${place.name}`);
  // Most programs of Windows cannot start a script.
  if (process.platform === 'win32') await symlink(place.directory, directory, 'junction');
  else await writeScripts(directory, place, tools, connection);
}
