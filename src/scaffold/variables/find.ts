// The variables that a project's tests read, and the values that the project gives them.

import { engineOfWord } from '../../engines/words.ts';
import { parseProperties } from '../../shared/formats/properties.ts';
import { isAside, type ProjectFiles } from '../files.ts';
import type { Call } from '../habits/habits.ts';
import { unquoted } from '../habits/shell.ts';
import type { InitLanguage } from '../language.ts';
import { type OwnUrl, parseOwnUrl } from '../own-url.ts';

export interface Variable {
  name: string;
  /** It is seen in the tests, their configuration or their CI, and not only in other code. */
  isOfTests: boolean;
  /** The likeliest first: from its CI and tasks, from examples of a `.env`, and the default in its code. */
  values: string[];
  /** What the likeliest call of the tests gives it. */
  valueInTests?: string;
  /** Some call of the tests gives it a value. */
  isGiven: boolean;
  /** The project's own code reads it, or else its test runner. */
  isRead: boolean;
  /** The names of engines that are in quotes in the code that reads it. */
  wordsBeside: string[];
  /** The names of engines with which any of the tests' code compares something. */
  wordsCompared: string[];
  /** The connections that stand in the tests' code that reads it. */
  urlsBeside: OwnUrl[];
  /** For each read in the code that is a condition, the value that meets it. `undefined` for any other read. */
  conditions: (string | undefined)[];
}

export interface Findings {
  variables: Variable[];
  /** The connections that stand in the tests' code. */
  urls: (OwnUrl & { file: string })[];
}

const FOR_TESTS = /test|spec|config|settings/i;
/** Never `.env` itself, which may hold a developer's real password. */
const EXAMPLE_ENV = /(^|\/)\.?(env\.(test(ing)?|ci|example|sample|dist)(\.\w+)?|(test|ci|example|sample)\.env)$/;
const MOST_SOURCES = 3000;

/** The tests of any language may depend on these, though no code of the project reads them. */
const RUNNER_VARIABLES = /^(TZ|APP_ENV)$/;
const USUAL_READERS = /[gG]et_?[eE]nv\w*|env(?:\.\w+)?|config/;
/** After a read: a second argument, the right of an "or", or what Go assigns if it was empty. */
const DEFAULT =
  /^[\])\s]*(?:,\s*(?:default\s*=\s*)?|\|\||\?\?|or\b|if \w+ == "" \{\s*(?:\w+ =|return))\s*f?(["'`])(.*?)\1/;
const QUOTED = /(["'`])([^"'`\n]{2,200})\1/g;
const COMPARED = /(?<=(?:[!=]=|\bcase) ?["'])\w+(?=["'])/g;
/** After what only looks like a read. */
const IS_ASSIGNED = /^\]? *=(?![=>~])/;
/** Before a read: an `if`, and the objects that the reader belongs to. */
const OPENS_CONDITION = /\b(?:el)?s?if[ (]+(?:not |!)?(?:\w+[.:]+)*$/;
/** After a read: the end of the condition, or a comparison with nothing. */
const ENDS_CONDITION = /^[\]) ]*(?:[:{\r\n]|[!=]==? *(?:""|''))/;
const COMPARED_WITH_YES = /^(?:, *["']\w*["'])?[\]) ]*[!=]==? *["'](1|true|yes|on)["']/i;

/** The value that turns a variable on, if the code between these texts only asks whether it is. */
function valueThatMeets(before: string, after: string): string | undefined {
  if (OPENS_CONDITION.test(before) && ENDS_CONDITION.test(after)) return '1';
  return COMPARED_WITH_YES.exec(after)?.[1];
}

function anyOf(patterns: (RegExp | undefined)[]): RegExp {
  return new RegExp(patterns.flatMap((pattern) => pattern?.source ?? []).join('|'));
}

/** Finds a variable's name after a reader, or as `env.NAME`. One of its two groups has the name. */
function readsIn(languages: InitLanguage[]): RegExp {
  const readers = anyOf([USUAL_READERS, ...languages.map(({ variableReader }) => variableReader)]);
  return new RegExp(String.raw`\b(?:${readers.source})\s*[[(]\s*["']([A-Z]\w*)["']|\benv\.([A-Z][A-Z\d_]*)\b`, 'g');
}

function hasWord(text: string, word: string): boolean {
  return text.includes(word) && text.split(/\W+/).includes(word);
}

/** The project's source files, those of its tests first. */
export function sourcesOf(files: ProjectFiles, languages: InitLanguage[]): string[] {
  const sourceNames = anyOf(languages.flatMap(({ modules, otherSources }) => [modules, otherSources]));
  const sources = files.find(sourceNames).filter((name) => !isAside(name));
  return sources.sort((a, b) => Number(FOR_TESTS.test(b)) - Number(FOR_TESTS.test(a))).slice(0, MOST_SOURCES);
}

/** `calls` are those of the tests, the likeliest first. */
export function findVariables(files: ProjectFiles, calls: Call[], languages: InitLanguage[]): Findings {
  const ofRunners = anyOf([RUNNER_VARIABLES, ...languages.map(({ runnerVariables }) => runnerVariables)]);
  const variables = new Map<string, Variable>();
  const wordsCompared: string[] = [];
  const note = (name: string, isOfTests: boolean, value?: string) => {
    const variable = variables.get(name) ?? {
      name,
      isOfTests,
      isGiven: false,
      isRead: ofRunners.test(name),
      values: [],
      wordsBeside: [],
      wordsCompared,
      urlsBeside: [],
      conditions: [],
    };
    variables.set(name, variable);
    if (value && !variable.values.includes(value)) variable.values.push(value);
    return variable;
  };

  for (const call of calls) {
    for (const [name, value] of Object.entries(call.env)) {
      const variable = note(name, true, value);
      variable.isGiven = true;
      if (call === calls[0]) variable.valueInTests = value;
    }
  }
  for (const file of files.find(EXAMPLE_ENV).filter((name) => !isAside(name))) {
    const entries = parseProperties(files.read(file).replace(/^export |\\/gm, ''));
    for (const { key, value } of entries) note(key, true, unquoted(value.replace(/\s+#.*/, '').trim()));
  }

  const urls: Findings['urls'] = [];
  const reads = readsIn(languages);
  const givenToTests = [...variables.values()].filter(({ valueInTests }) => valueInTests);
  for (const file of sourcesOf(files, languages)) {
    const text = files.read(file);
    const quoted = [...text.matchAll(QUOTED)].map(([, , inside = '']) => inside);
    const urlsOfTests = FOR_TESTS.test(file) ? quoted.flatMap((each) => parseOwnUrl(each) ?? []) : [];
    for (const read of text.matchAll(reads)) {
      const after = text.slice(read.index + read[0].length, read.index + read[0].length + 300);
      if (IS_ASSIGNED.test(after)) continue;
      const variable = note(read[1] ?? read[2] ?? '', FOR_TESTS.test(file), DEFAULT.exec(after)?.[2]);
      variable.isRead = true;
      variable.conditions.push(valueThatMeets(text.slice(Math.max(0, read.index - 40), read.index), after));
      variable.wordsBeside.push(...quoted.filter(engineOfWord));
      variable.urlsBeside.push(...urlsOfTests);
    }
    // A class of settings names a variable as its field, with no call of a reader.
    for (const variable of givenToTests) variable.isRead ||= hasWord(text, variable.name);
    if (FOR_TESTS.test(file)) wordsCompared.push(...(text.match(COMPARED) ?? []).filter(engineOfWord));
    urls.push(...urlsOfTests.map((url) => ({ ...url, file })));
  }
  const isOfCommand = ({ name }: Variable) => languages.some(({ commandVariables }) => commandVariables?.test(name));
  return { variables: [...variables.values()].filter((variable) => !isOfCommand(variable)), urls };
}
