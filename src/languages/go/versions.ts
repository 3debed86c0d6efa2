import type { Runtime, VersionReader } from '../language.ts';
import { firstLine, toolVersion } from '../version-files.ts';

/** `1.25.0-rc.1` for `go1.25rc1`. */
function asSemver(version: string | undefined): string | undefined {
  return version?.replace(/^(go|v)(?=\d)/, '').replace(/^(\d+\.\d+)(rc|beta)(\d+)$/, '$1.0-$2.$3');
}

/** `toolchain` names the Go to use, and `go` only the oldest that will do. */
function moduleVersion(text: string): string | undefined {
  const toolchain = /^\s*toolchain\s+go(\d[\w.]*)/m.exec(text);
  return (toolchain ?? /^\s*go\s+(\d[\w.]*)/m.exec(text))?.[1];
}

export const versionFiles: Record<string, VersionReader> = {
  '.go-version': (text) => asSemver(firstLine(text)),
  '.tool-versions': (text) => asSemver(toolVersion(text, 'golang', 'go')),
  'go.mod': (text) => asSemver(moduleVersion(text)),
};

export const runtime: Runtime = {
  name: 'go',
  title: 'Go',
  aliases: ['golang'],
  // In a module that asks for a newer Go, this answers for that one.
  versionCommand: () => ['go', 'version'],
  choosers: /GOTOOLCHAIN=/,
};
