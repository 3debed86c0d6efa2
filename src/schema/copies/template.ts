// A set-up's template: its database as `init` and `migrate` have left it.

import { statSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { ENGINES } from '../../engines/registry.ts';
import type { Template } from '../../engines/templates.ts';
import type { Plan } from '../../plan/plan.ts';
import type { DatabaseContext } from '../../servers/context.ts';
import { unlessAborted } from '../../shared/async.ts';
import { ifPresent, replaceFile } from '../../shared/files/fs.ts';
import type { Copier } from './copier.ts';
import { fileCopier } from './file-copier.ts';
import { serverCopier } from './server-copier.ts';

export interface KeptTemplate extends Template {
  /** What else the server held then. Unset where that is not known. */
  restOfServer?: string;
}

const fileIn = (directory: string) => path.join(directory, 'template.json');

export async function readTemplate({ directory }: DatabaseContext): Promise<KeptTemplate | undefined> {
  const text = await ifPresent(readFile(fileIn(directory), 'utf8'));
  return text ? JSON.parse(text) : undefined;
}

export function keepTemplate(template: KeptTemplate, { directory }: DatabaseContext): Promise<void> {
  return replaceFile(fileIn(directory), JSON.stringify(template), 0o600);
}

export async function forgetTemplate({ directory }: DatabaseContext): Promise<void> {
  await rm(fileIn(directory), { force: true });
  await rm(path.join(directory, 'copies'), { recursive: true, force: true });
}

/** Changes when the file does. */
export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs}`;
}

export function canBeCopied({ engine, connection }: Plan): boolean {
  const { templates, urlOfFile } = ENGINES[engine];
  return !!templates || (!!urlOfFile && path.isAbsolute(connection.database));
}

/** For a plan that `canBeCopied`. The caller closes it. */
export async function openCopier(plan: Plan, context: DatabaseContext, isBesideTests = false): Promise<Copier> {
  const templates = await ENGINES[plan.engine].templates?.();
  return templates ? serverCopier(plan, templates, isBesideTests, context) : fileCopier(plan, context.directory);
}

export async function withCopier<T>(
  plan: Plan,
  context: DatabaseContext,
  work: (copier: Copier) => Promise<T>,
): Promise<T> {
  const copier = await openCopier(plan, context);
  try {
    return await unlessAborted(context.signal, work(copier));
  } finally {
    await copier.close();
  }
}
