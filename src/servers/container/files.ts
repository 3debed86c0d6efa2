import { chmod, cp, mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Launch } from '../../engines/container.ts';
import { writeAtomically } from '../../shared/files/fs.ts';
import type { DatabaseContext } from '../context.ts';
import { type ContainerRef, type RuntimeAnswer, runtimeCommand } from './runtime.ts';

async function withStaging(context: DatabaseContext, work: (staging: string) => Promise<RuntimeAnswer>) {
  const staging = path.join(context.directory, 'upload');
  await mkdir(staging, { recursive: true });
  try {
    return await work(staging);
  } finally {
    await rm(staging, { recursive: true });
  }
}

/** A file that the engine's image needs, in a directory that it may write to. */
export function copyLaunchFile(
  { runtime, name }: ContainerRef,
  file: NonNullable<Launch['file']>,
  context: DatabaseContext,
): Promise<RuntimeAnswer> {
  return withStaging(context, async (staging) => {
    await writeFile(path.join(staging, file.name), file.content);
    await Promise.all([chmod(staging, 0o777), chmod(path.join(staging, file.name), 0o666)]);
    return runtimeCommand(runtime, ['cp', staging, `${name}:${file.directory}`], context);
  });
}

/** Any user may read them, since the server is seldom root; and none may write, or MySQL would ignore its settings. */
async function stage(files: Record<string, string>, staging: string): Promise<string[]> {
  for (const [target, source] of Object.entries(files)) {
    const isIntoDirectory = target.endsWith('/') && (await stat(source)).isFile();
    const copy = path.join(staging, target, isIntoDirectory ? path.basename(source) : '');
    await cp(source, copy, { recursive: true, dereference: true });
  }
  const staged: string[] = [];
  for (const name of await readdir(staging, { recursive: true })) {
    const stats = await stat(path.join(staging, name));
    if (!stats.isFile()) continue;
    await chmod(path.join(staging, name), stats.mode & 0o100 ? 0o755 : 0o644);
    staged.push(name);
  }
  return staged;
}

/**
 * The profile's `container.files`, and `texts` by their paths. A copy works where a mount does not: in a container job, and with a remote runtime.
 * The archive lists no directory, so those that the image has keep their owner and mode.
 */
export function copyProfileFiles(
  { runtime, name }: ContainerRef,
  files: Record<string, string>,
  texts: Record<string, string>,
  context: DatabaseContext,
): Promise<RuntimeAnswer> {
  return withStaging(context, async (staging) => {
    const { createTar } = await import('../../libraries/archives.ts');
    for (const [target, text] of Object.entries(texts)) await writeAtomically(path.join(staging, target), text);
    const staged = await stage(files, staging);
    if (staged.length === 0) return { ok: true, timedOut: false, stdout: '', stderr: '' };
    const input = await createTar(
      { cwd: staging, portable: true },
      staged.map((file) => `./${file}`),
    ).concat();
    return runtimeCommand(runtime, ['cp', '-', `${name}:/`], context, { input });
  });
}
