import { cpp } from './cpp/language.ts';
import { dotnet } from './dotnet/language.ts';
import { go } from './go/language.ts';
import { jvm } from './jvm/language.ts';
import type { Language } from './language.ts';
import { node } from './node/language.ts';
import { php } from './php/language.ts';
import { python } from './python/language.ts';
import { ruby } from './ruby/language.ts';
import { rust } from './rust/language.ts';

/** By the names of their folders. The workflow installs them in this order. */
export const LANGUAGES = {
  jvm,
  node,
  python,
  go,
  dotnet,
  ruby,
  php,
  rust,
  cpp,
};

export type LanguageName = keyof typeof LANGUAGES;

export const LANGUAGE_NAMES = Object.keys(LANGUAGES) as LanguageName[];

function startingWith(...first: LanguageName[]): LanguageName[] {
  return [...new Set([...first, ...LANGUAGE_NAMES])];
}

/** Where a command or its output fits several, the first counts. A new language needs no place here. */
export const BY_COMMAND: Language[] = startingWith('jvm', 'python', 'go').map((name) => LANGUAGES[name]);

/** The same for `init`, where a project has the manifests of several. */
export const BY_MANIFEST: LanguageName[] = startingWith('jvm', 'go', 'rust', 'dotnet', 'ruby', 'python');
