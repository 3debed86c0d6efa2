// What the engines say of their drivers in one language.

import { ENGINE_NAMES, type EngineName } from '../engines/registry.ts';
import { ecosystemOf, engineOfWord, wordsIn } from '../engines/words.ts';
import type { ProfilePart } from './project.ts';

/** The engines whose drivers a project's manifests name. In a language that no engine knows, their own words count. */
export function enginesWithDrivers(language: string, manifests: string): EngineName[] {
  const signOf = (engine: EngineName) => ecosystemOf(engine).drivers?.[language];
  if (ENGINE_NAMES.some(signOf)) return ENGINE_NAMES.filter((engine) => signOf(engine)?.test(manifests));
  const mentioned = new Set(wordsIn(manifests).map(engineOfWord));
  return ENGINE_NAMES.filter((engine) => mentioned.has(engine));
}

export function withScheme(scheme: string | undefined): ProfilePart {
  return scheme ? { keys: { 'url-scheme': scheme } } : {};
}

/** The `url-scheme` that the libraries in a project's manifests need for this engine, if any. */
export function schemePart(language: string, engine: EngineName, manifests: string): ProfilePart {
  const rules = ecosystemOf(engine).urlSchemes?.[language] ?? [];
  const fitting = rules.find((rule) => (rule.with?.test(manifests) ?? true) && !rule.without?.test(manifests));
  return withScheme(fitting?.scheme);
}
