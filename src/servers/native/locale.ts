// A locale that the machine lacks, compiled from glibc's own sources. It is kept in the data directory, so it needs no
// root, and goes wherever the data that is sorted by it goes.

import path from 'node:path';
import { Failure } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import type { Environment } from '../../shared/settings.ts';
import { MINUTE } from '../../shared/time.ts';
import type { DatabaseContext } from '../context.ts';
import { remedyFor } from './causes.ts';
import { thisSystem } from './system.ts';

const COMPILER = '/usr/bin/localedef';
const SOURCES = '/usr/share/i18n';

/** As glibc calls its directory. */
const nameOf = (locale: string) => `${locale}.utf8`;

/** Whether it is not among the machine's `locales`, and can be made. */
export function shouldCompile(locale: string | undefined, locales: string[]): boolean {
  const { os, isMusl } = thisSystem();
  if (os !== 'linux' || isMusl || !locale || locales.includes(nameOf(locale).toLowerCase())) return false;
  return [COMPILER, `${SOURCES}/locales/${locale}`, `${SOURCES}/charmaps/UTF-8.gz`].every(kindOf);
}

/** Gives the directory that it has made in `parent`. */
export async function compileLocale(locale: string, parent: string, context: DatabaseContext): Promise<string> {
  const { signal, undoLog } = context;
  const compiled = path.join(parent, nameOf(locale));
  // It runs gzip.
  const options = { cwd: parent, env: { PATH: '/usr/bin:/bin' }, signal, limit: 5 * MINUTE, undoLog };
  const { exitCode, stderr } = await captureCommand([COMPILER, '-i', locale, '-f', 'UTF-8', compiled], options);
  if (exitCode === 0) return compiled;
  throw new Failure(`The locale ${nameOf(locale)} could not be compiled: ${stderr.trim().split('\n')[0]}`, {
    remedy: remedyFor(stderr) ?? "Install it with the system's own tools, such as locale-gen.",
  });
}

/** The variable by which a program finds the locale, if `directory` has it. */
export function localeVariables(locale: string | undefined, directory: string): Environment {
  return locale && kindOf(path.join(directory, nameOf(locale))) ? { LOCPATH: directory } : {};
}
