// Chooses the failing tests that are marked in a pull request, and says what each mark shows.

import type { Place } from '../languages/places.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import { causeOnLine } from '../verdict/failure-detail.ts';
import type { MatrixVerdict } from '../verdict/matrix.ts';
import { firstFew, shorten } from '../verdict/shorten.ts';
import { type Cause, causesOf } from './causes.ts';
import { differencesFirst } from './failures.ts';
import { columnsWithIds, nameInList } from './names.ts';

const MOST_NAMES = 12;
const MOST_CAUSES = 5;
const LONGEST_TITLE = 200;
const LONGEST_NAME = 500;

export interface Annotation {
  title: string;
  message: string;
  place?: Place;
}

export interface Annotations {
  shown: Annotation[];
  /** How many failing tests have none. */
  leftOut: number;
}

/** Each test with just those of its failures that make the result red. */
function redFailures({ columns, failures }: MatrixVerdict): FailedTest[] {
  const red = columns.filter(({ status }) => status === 'failed').map(({ id }) => id);
  const narrowed = failures.map((test) => {
    const failedOn = test.failedOn.filter((id) => red.includes(id) && !test.knownOn.includes(id));
    return { ...test, failedOn, knownOn: [] };
  });
  return withoutParents(narrowed.filter(({ failedOn }) => failedOn.length > 0));
}

/** A test that has failed only because its subtest `TEST/NAME` has would mark that failure once more. */
function withoutParents(failures: FailedTest[]): FailedTest[] {
  const parents = new Set(failures.map(({ test }) => test.slice(0, Math.max(test.lastIndexOf('/'), 0))));
  const hasMessage = ({ failedOn, details }: FailedTest) => failedOn.some((id) => details.get(id));
  return failures.filter((failure) => hasMessage(failure) || !parents.has(failure.test));
}

function placeOn(ids: string[], { places }: FailedTest): Place | undefined {
  return ids.map((id) => places.get(id)).find(Boolean);
}

/** One test of each cause, then a second of each, and so on. A test that has a place stands for its cause first. */
function choose(causes: Cause[], most: number): FailedTest[] {
  const lacksPlace = (test: FailedTest) => Number(!placeOn(test.failedOn, test));
  const queues = causes.map(({ tests }) => tests.toSorted((a, b) => lacksPlace(a) - lacksPlace(b)));
  const chosen = new Set<FailedTest>();
  for (let round = 1; round <= most; round++) {
    for (const tests of queues) {
      // A test with several causes counts for each.
      const hasHadTurn = tests.filter((test) => chosen.has(test)).length >= round;
      const next = tests.find((test) => !chosen.has(test));
      if (next && !hasHadTurn) chosen.add(next);
      if (chosen.size === most) return [...chosen];
    }
  }
  return [...chosen];
}

function causeAtPlace([id = '']: string[], { places, details }: FailedTest): string | undefined {
  const place = places.get(id);
  return place?.line ? causeOnLine(details.get(id) ?? '', place.file, place.line) : undefined;
}

function annotationOf(test: FailedTest, allCauses: Cause[], { columns }: MatrixVerdict): Annotation {
  const namesOf = (ids: string[]) => firstFew(columnsWithIds(ids, columns).map(nameInList), MOST_NAMES);
  const place = placeOn(test.failedOn, test);
  const causes = allCauses.flatMap(({ text, columnsByTest }) => {
    const on = columnsByTest.get(test);
    return on ? [{ text: causeAtPlace(on, test) || text || 'The report gives no message.', on }] : [];
  });

  function describe({ text, on }: { text: string; on: string[] }): string {
    if (causes.length === 1) return text;
    const own = placeOn(on, test);
    const isElsewhere = own?.line && (own.line !== place?.line || own.file !== place.file);
    return isElsewhere ? `On ${namesOf(on)}, at ${own.file}:${own.line}: ${text}` : `On ${namesOf(on)}: ${text}`;
  }

  const name = shorten(test.test.replace(/\s*[\r\n]\s*/g, ' '), LONGEST_NAME);
  const passes = test.passedOn.length > 0 ? `, and passes on ${namesOf(test.passedOn)}` : '';
  const lines = [`${name} fails on ${namesOf(test.failedOn)}${passes}.`, ...causes.slice(0, MOST_CAUSES).map(describe)];
  if (causes.length > MOST_CAUSES) lines.push('The job summary has its other causes.');
  return { title: shorten(`Fails on ${namesOf(test.failedOn)}`, LONGEST_TITLE), message: lines.join('\n'), place };
}

/** Each failing test at most once, and no more than `most` of them. */
export function annotationsOf(verdict: MatrixVerdict, most: number): Annotations {
  const failures = differencesFirst(redFailures(verdict));
  // A failure with no message says least.
  const causes = causesOf(failures).sort((a, b) => Number(!a.text) - Number(!b.text));
  const shown = choose(causes, most).map((test) => annotationOf(test, causes, verdict));
  return { shown, leftOut: failures.length - shown.length };
}
