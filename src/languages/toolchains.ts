// What the workflow needs to know of a project before its jobs install anything.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Job } from '../matrix/job.ts';
import { UsageError } from '../shared/errors/errors.ts';
import { displayPath, kindOf, upTo } from '../shared/files/fs.ts';
import { decodeText } from '../shared/formats/text.ts';
import type { Logger } from '../shared/log.ts';
import type { Toolchain } from './language.ts';
import { LANGUAGES } from './registry.ts';
import { runtimesOf } from './runtimes.ts';

export const TOOLCHAINS = Object.values(LANGUAGES).flatMap(({ toolchain }) => toolchain ?? []);

/** The scan's outputs for each toolchain, by the ends of their names. */
const OUTPUT_KINDS = {
  axis: (title: string) => `The name of the axis that asks for a version of ${title}, if there is one.`,
  'version-file': (title: string) => `The project's file that names a ${title} version, if it has one.`,
  version: (title: string) => `The ${title} version in that file, as GitHub's set-up action takes it.`,
};

/** Those outputs, each with its description. */
export const TOOLCHAIN_OUTPUTS = Object.fromEntries(
  Object.entries(OUTPUT_KINDS).flatMap(([kind, describe]) =>
    TOOLCHAINS.map(({ name, title }, index) => [
      `${name}-${kind}`,
      index === 0 ? describe(title) : `The same for ${title}.`,
    ]),
  ),
);

const quotedNames = TOOLCHAINS.map(({ name }) => `\`${name}\``);

/** Their names, as a part of a sentence in Markdown. */
export const TOOLCHAINS_IN_WORDS = `${quotedNames.slice(0, -1).join(', ')} and ${quotedNames.at(-1)}`;

/** A version or a range, as opposed to `system`, a path or the name of an environment. */
const NUMBERED = /^[<>=~^ ]*\d/;

/** The nearest file that names a version which the workflow can install. */
function findVersion(toolchain: Toolchain, directories: string[], log: Logger) {
  const { title, versionFiles, versionWords } = toolchain;
  for (const directory of directories) {
    for (const [name, read] of Object.entries(versionFiles)) {
      const file = path.join(directory, name);
      const version = kindOf(file) === 'file' && read(decodeText(readFileSync(file)).text);
      if (!version) continue;
      if (NUMBERED.test(version) || versionWords?.test(version)) return { file, version };
      log.warn(
        `${JSON.stringify(version.slice(0, 80))} is no version of ${title} that the workflow can install, so this file is passed over.`,
        {
          file,
          remedy: 'Write a number there, or give the workflow an axis.',
        },
      );
    }
  }
  return undefined;
}

function axisOf({ name, title }: Toolchain, jobs: Job[]): string | undefined {
  const asking = jobs.flatMap(runtimesOf).filter(({ runtime }) => runtime.name === name);
  const axes = [...new Set(asking.map(({ axis }) => axis))];
  if (axes.length <= 1) return axes[0];
  throw new UsageError(`axes: ${axes.join(' and ')} each ask for a version of ${title}.`, {
    remedy: 'Give all but one of them another name.',
  });
}

/** `TOOLCHAIN_OUTPUTS` and `cache-paths`. What the project does not have is left out. */
export function toolchainOutputs(
  root: string,
  workingDirectory: string,
  jobs: Job[],
  log: Logger,
): Record<string, string> {
  const directories = upTo(root, workingDirectory);
  const outputs: Record<string, string> = {};
  const caches: string[] = [];
  for (const toolchain of TOOLCHAINS) {
    const { name, manifests } = toolchain;
    const axis = axisOf(toolchain, jobs);
    if (axis) outputs[`${name}-axis`] = axis;
    const found = findVersion(toolchain, directories, log);
    if (found) {
      outputs[`${name}-version-file`] = displayPath(root, found.file);
      outputs[`${name}-version`] = found.version;
    }
    if (directories.some((directory) => manifests.some((file) => kindOf(path.join(directory, file)))))
      caches.push(...toolchain.caches);
  }
  if (caches.length > 0) outputs['cache-paths'] = caches.map((directory) => `~/${directory}`).join('\n');
  return outputs;
}
