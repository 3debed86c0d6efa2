// A project has its own words for each engine, in its variables, paths and tests' names.

import type { Ecosystem } from './ecosystem.ts';
import { ENGINE_NAMES, ENGINES, type EngineName } from './registry.ts';

export function ecosystemOf(engine: EngineName): Ecosystem {
  return ENGINES[engine].ecosystem ?? {};
}

/** What the engines that have it say of one thing, in the registry's order. */
export function fromEcosystems<T>(pick: (ecosystem: Ecosystem) => T | T[] | undefined): T[] {
  return ENGINE_NAMES.flatMap((engine) => pick(ecosystemOf(engine)) ?? []);
}

/** What an engine says of one thing, or else its nearest relative. */
export function ownOrNearest<T>(engine: EngineName, pick: (ecosystem: Ecosystem) => T | undefined): T | undefined {
  const own = ecosystemOf(engine);
  return pick(own) ?? (own.nearest && pick(ecosystemOf(own.nearest)));
}

/** Most words are of no engine, which one search shows. A version may follow a word. */
const ANY_WORD = new RegExp(fromEcosystems(({ words }) => words?.source.replace(/\$$/, '\\d*$')).join('|'), 'i');

export function engineOfWord(word: string): EngineName | undefined {
  if (!ANY_WORD.test(word)) return undefined;
  const spellings = [word.toLowerCase(), word.toLowerCase().replace(/\d+$/, '')];
  return ENGINE_NAMES.find((engine) => spellings.some((each) => ecosystemOf(engine).words?.test(each)));
}

export function wordsIn(text: string): string[] {
  return text.match(/[a-z\d]+/gi) ?? [];
}

/** The first engine that a text mentions. */
export function engineIn(text: string): EngineName | undefined {
  return wordsIn(text).map(engineOfWord).find(Boolean);
}

/** The first candidate that is of this engine, or else of its nearest relative. */
export function chooseFor<T>(
  engine: EngineName,
  candidates: T[],
  engineOf: (candidate: T) => EngineName | undefined,
): T | undefined {
  const firstOf = (wanted?: EngineName) => wanted && candidates.find((candidate) => engineOf(candidate) === wanted);
  return firstOf(engine) ?? firstOf(ecosystemOf(engine).nearest);
}

export function serves(owner: EngineName, engine: EngineName): boolean {
  return owner === engine || owner === ecosystemOf(engine).nearest;
}

/** A part of each usual name of these engines, which no ordinary word has. */
export function stemsOf(engines: EngineName[]): string[] {
  return engines.flatMap((engine) => ecosystemOf(engine).stems ?? [engine]);
}
