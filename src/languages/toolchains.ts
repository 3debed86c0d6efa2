// What the workflow needs to know of a project before its jobs install anything.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { displayPath, kindOf, upTo } from '../shared/files/fs.ts';
import { decodeText } from '../shared/formats/text.ts';
import type { Toolchain } from './language.ts';
import { LANGUAGES } from './registry.ts';

export const TOOLCHAINS = Object.values(LANGUAGES).flatMap(({ toolchain }) => toolchain ?? []);

/** The axes for which the workflow installs something, or picks a runner. */
export const TOOLCHAIN_AXES = [...TOOLCHAINS.map(({ name }) => name), 'os'];

const versionFileOutput = ({ name }: Toolchain) => `${name}-version-file`;

/** The scan's outputs for version files, each with its description. */
export const VERSION_FILE_OUTPUTS = Object.fromEntries(
  TOOLCHAINS.map((toolchain, index) => [
    versionFileOutput(toolchain),
    index === 0
      ? `The project's file that names a ${toolchain.title} version, if it has one.`
      : `The same for ${toolchain.title}.`,
  ]),
);

const quotedNames = TOOLCHAINS.map(({ name }) => `\`${name}\``);

/** Their names, as a part of a sentence in Markdown. */
export const TOOLCHAINS_IN_WORDS = `${quotedNames.slice(0, -1).join(', ')} and ${quotedNames.at(-1)}`;

/** `java-version-file` and its like, and `cache-paths`. What the project does not have is left out. */
export function toolchainOutputs(root: string, workingDirectory: string): Record<string, string> {
  const directories = upTo(root, workingDirectory);
  const has = (file: string, sign: RegExp) => kindOf(file) === 'file' && sign.test(decodeText(readFileSync(file)).text);
  const outputs: Record<string, string> = {};
  const caches: string[] = [];
  for (const toolchain of TOOLCHAINS) {
    const { versionFiles, manifests } = toolchain;
    const candidates = directories.flatMap((directory) =>
      Object.entries(versionFiles).map(([file, sign]) => ({ file: path.join(directory, file), sign })),
    );
    const found = candidates.find(({ file, sign }) => has(file, sign));
    if (found) outputs[versionFileOutput(toolchain)] = displayPath(root, found.file);
    if (directories.some((directory) => manifests.some((file) => kindOf(path.join(directory, file)))))
      caches.push(...toolchain.caches);
  }
  if (caches.length > 0) outputs['cache-paths'] = caches.map((directory) => `~/${directory}`).join('\n');
  return outputs;
}
