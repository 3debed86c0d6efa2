import type { ProjectFiles } from '../scaffold/files.ts';
import type { InitLanguage } from '../scaffold/language.ts';
import type { Project } from '../scaffold/project.ts';
import { BY_MANIFEST, LANGUAGE_NAMES, LANGUAGES, type LanguageName } from './registry.ts';

/** The bundler takes every file that fits this path, so the registry need not import them. */
async function load(name: LanguageName): Promise<InitLanguage> {
  return (await import(`./${name}/init.ts`)).init;
}

/** Those of the languages that `init` knows. */
export function loadInitLanguages(names = LANGUAGE_NAMES): Promise<InitLanguage[]> {
  return Promise.all(names.filter((name) => LANGUAGES[name].hasInit).map(load));
}

/** The project in a directory. Of several kinds, one that always claims it wins, and then the first with a database driver. */
export async function readProject(files: ProjectFiles): Promise<Project | undefined> {
  const languages = await loadInitLanguages(BY_MANIFEST);
  const readBy = (claim: InitLanguage['claim']) =>
    languages.filter((language) => language.claim === claim).flatMap((language) => language.read(files) ?? []);
  const [claimed] = readBy('always');
  if (claimed) return claimed;
  const candidates = [...readBy(undefined), ...readBy('last')];
  return candidates.find(({ engines }) => engines.length > 0) ?? candidates[0];
}
