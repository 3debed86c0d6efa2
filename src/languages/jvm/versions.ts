import { findJava } from '../../shared/processes/java.ts';
import type { Runtime, VersionReader } from '../language.ts';
import { firstLine, linesOf, toolVersion } from '../version-files.ts';

/** `8.0.452` for `1.8.0_452`. */
const plainVersion = (version: string) => version.replace(/^1\.(?=[5-8]\b)/, '').replace('_', '.');

/** `17.0.9` for `temurin64-17.0.9.1`. A name that has no version stays as it is. */
function withoutVendor(name: string | undefined): string | undefined {
  const version = name && /(?:^|-)(\d[\d._]*)(-ea)?/.exec(name);
  if (!version) return name;
  const [, numbers = '', earlyAccess = ''] = version;
  return plainVersion(numbers).split('.', 3).join('.') + earlyAccess;
}

function sdkmanVersion(text: string): string | undefined {
  const entries = linesOf(text).map((line) => line.split(/\s*=\s*/));
  return entries.find(([tool]) => tool === 'java')?.[1];
}

export const versionFiles: Record<string, VersionReader> = {
  '.java-version': (text) => withoutVendor(firstLine(text)),
  '.sdkmanrc': (text) => withoutVendor(sdkmanVersion(text)),
  '.tool-versions': (text) => withoutVendor(toolVersion(text, 'java')),
};

export const runtime: Runtime = {
  name: 'java',
  title: 'Java',
  aliases: ['jdk'],
  versionCommand: ({ env }) => [findJava(env) ?? 'java', '-version'],
  choosers: /\b(sdk use|jenv) |JAVA_HOME=/,
  plainVersion,
};
