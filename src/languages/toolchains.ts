// What the workflow needs to know of a project before its jobs install anything.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { displayPath, kindOf, upTo } from '../shared/files/fs.ts';
import { decodeText } from '../shared/formats/text.ts';

interface Toolchain {
  /** The files from which GitHub's set-up action reads a version, best first, each with the sign that it names one. */
  versionFiles: Record<string, RegExp>;
  /** Any of these shows that the project has dependencies to cache. */
  manifests: string[];
  /** Where its package managers keep their downloads on Linux, macOS and Windows. */
  caches: string[];
}

const ANY = /\S/;

/** No build cache is among the directories, since one could replay another database's tests. */
const TOOLCHAINS: Record<string, Toolchain> = {
  java: {
    versionFiles: { '.java-version': ANY, '.sdkmanrc': /^java=/m, '.tool-versions': /^java /m },
    manifests: ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
    caches: ['.m2/repository', '.m2/wrapper', '.gradle/caches/modules-2', '.gradle/wrapper'],
  },
  node: {
    versionFiles: {
      '.nvmrc': ANY,
      '.node-version': ANY,
      '.tool-versions': /^node(js)? /m,
      'package.json': /"(engines|volta)"\s*:\s*\{[^}]*"node"/,
    },
    manifests: ['package.json'],
    caches: [
      ...['.npm/_cacache', 'AppData/Local/npm-cache/_cacache'],
      ...['.local/share/pnpm/store', 'Library/pnpm/store', 'AppData/Local/pnpm/store'],
      ...['.yarn/berry/cache', '.cache/yarn', 'Library/Caches/Yarn', 'AppData/Local/Yarn'],
    ],
  },
  python: {
    versionFiles: { '.python-version': ANY, '.tool-versions': /^python /m, 'pyproject.toml': /^requires-python\s*=/m },
    manifests: ['pyproject.toml', 'setup.py', 'requirements.txt', 'Pipfile'],
    caches: [
      ...['.cache/pip', 'Library/Caches/pip', 'AppData/Local/pip/cache'],
      ...['.cache/uv', 'AppData/Local/uv/cache'],
      ...['.cache/pypoetry/artifacts', 'Library/Caches/pypoetry/artifacts'],
    ],
  },
  go: {
    versionFiles: { '.go-version': ANY, '.tool-versions': /^golang /m, 'go.mod': /^go /m },
    manifests: ['go.mod'],
    caches: ['go/pkg/mod'],
  },
};

/** `java-version-file` and its like, and `cache-paths`. What the project does not have is left out. */
export function toolchainOutputs(root: string, workingDirectory: string): Record<string, string> {
  const directories = upTo(root, workingDirectory);
  const has = (file: string, sign: RegExp) => kindOf(file) === 'file' && sign.test(decodeText(readFileSync(file)).text);
  const outputs: Record<string, string> = {};
  const caches: string[] = [];
  for (const [name, { versionFiles, manifests, caches: own }] of Object.entries(TOOLCHAINS)) {
    const candidates = directories.flatMap((directory) =>
      Object.entries(versionFiles).map(([file, sign]) => ({ file: path.join(directory, file), sign })),
    );
    const found = candidates.find(({ file, sign }) => has(file, sign));
    if (found) outputs[`${name}-version-file`] = displayPath(root, found.file);
    if (directories.some((directory) => manifests.some((file) => kindOf(path.join(directory, file)))))
      caches.push(...own);
  }
  if (caches.length > 0) outputs['cache-paths'] = caches.map((directory) => `~/${directory}`).join('\n');
  return outputs;
}
