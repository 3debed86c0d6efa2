// Checks each `${with.NAME.X}` of a `profile.yml`.

import type { Location, Problem } from '../../shared/errors/errors.ts';
import { didYouMean } from '../../shared/errors/suggest.ts';
import { isOutput, OUTPUT_VARIABLES } from '../../shared/outputs.ts';
import type { KeyPath } from './document.ts';
import type { ProfileDocument } from './schema.ts';

/** Whatever is meant as one, so that a misspelt one does not reach the tests as text. */
const ANY_REFERENCE = /\$\{with\.([^}]{0,200})\}/g;
const PLACES = ['env', 'properties', 'build-properties', 'migrate', 'hooks', 'container.env', 'container.args'];
/** Arguments can be read by every user of the machine. */
const FIT_FOR_ARGUMENTS = ['profile', 'engine', 'host', 'port', 'database', 'username'];

function* textsIn(value: unknown, path: KeyPath): Generator<[string, KeyPath]> {
  if (typeof value === 'string') yield [value, path];
  if (typeof value !== 'object' || value === null) return;
  for (const [key, item] of Object.entries(value)) {
    yield* textsIn(item, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}

function mistakeIn(reference: string, path: KeyPath, names: string[]): Pick<Problem, 'message' | 'remedy'> | undefined {
  const written = `\${with.${reference}}`;
  const dot = reference.lastIndexOf('.');
  const [name, output] = [reference.slice(0, dot), reference.slice(dot + 1)];
  const place = path.slice(0, path[0] === 'container' ? 2 : 1).join('.');
  if (!PLACES.includes(place)) {
    return { message: `${written} does not work in "${place}".`, remedy: `It works in ${PLACES.join(', ')}.` };
  }
  if (dot < 0) return { message: `${written} names no output.`, remedy: `Write it as \${with.${reference}.url}.` };
  if (!names.some((each) => each.toLowerCase() === name.toLowerCase())) {
    const remedy = didYouMean(name, names) ?? `Add ${name} to "with".`;
    return { message: `${written} names a profile that is not in "with".`, remedy };
  }
  if (!isOutput(output)) {
    const known = Object.keys(OUTPUT_VARIABLES);
    const remedy = didYouMean(output, known) ?? `The outputs are ${known.join(', ')}.`;
    return { message: `${written} names no output of set-up.`, remedy };
  }
  if (place !== 'container.args' || FIT_FOR_ARGUMENTS.includes(output)) return undefined;
  return {
    message: `${written} cannot be among "container.args", where others could read a password.`,
    remedy: `Put it in "container.env". Arguments can have ${FIT_FOR_ARGUMENTS.join(', ')}.`,
  };
}

export function companionReferenceProblems(
  document: ProfileDocument,
  locate: (...path: KeyPath) => Location,
): Problem[] {
  const problems: Problem[] = [];
  for (const [text, path] of textsIn(document, [])) {
    for (const [, reference = ''] of text.matchAll(ANY_REFERENCE)) {
      const mistake = mistakeIn(reference, path, document.with ?? []);
      if (mistake) problems.push({ severity: 'error', ...mistake, ...locate(...path) });
    }
  }
  return problems;
}
