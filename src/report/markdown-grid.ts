// The summary's grid of failing tests by profile, and their messages.

import { describeAxes } from '../matrix/job.ts';
import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import type { Column } from '../verdict/compare/column.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import { groupBy } from '../verdict/group-by.ts';
import type { MatrixVerdict } from '../verdict/matrix.ts';
import { shorten } from '../verdict/shorten.ts';
import type { ByteBudget } from './byte-budget.ts';
import { differencesFirst, isKnown } from './failures.ts';
import { namesByIds } from './names.ts';
import { whereItFails } from './where-it-fails.ts';

/** A cell with more counts them. */
const MOST_MARKS = 6;
const LEGEND =
  '\n❌ failed · 🔕 a known failure · ✅ passed · 🔁 passed on a retry · ➖ skipped · empty: did not run\n\n';
/** Keeps the place of a combination among several marks. */
const DID_NOT_RUN = '▫️';

export const testName = (name: string) => code(shorten(name, 300));

const combinationOf = ({ axes }: Column) => describeAxes(axes);

/** Those of the profile that has most come first, so that an exclusion does not change their order. */
function combinationsIn(columnsByProfile: Column[][]): string[] {
  const largestFirst = columnsByProfile.toSorted((a, b) => b.length - a.length);
  return [...new Set(largestFirst.flat().map(combinationOf))];
}

function markOf(test: FailedTest, { id }: Column): string {
  if (test.knownOn.includes(id)) return '🔕';
  if (test.failedOn.includes(id)) return '❌';
  if (test.retriedOn.includes(id)) return '🔁';
  if (test.passedOn.includes(id)) return '✅';
  if (test.skippedOn.includes(id)) return '➖';
  return '';
}

/** Such as `2❌ 7✅`. */
function countMarks(marks: string[]): string {
  const groups = groupBy(marks.filter(Boolean), (mark) => mark);
  return [...groups].map(([mark, group]) => `${group.length}${mark}`).join(' ');
}

/** The grid has one cell for each profile, so that it stays narrow. Where the axes' values differ, each has a mark. */
function cellOf(test: FailedTest, ofProfile: Column[], combinations: string[]): string {
  const marks = ofProfile.map((column) => markOf(test, column));
  if (new Set(marks).size === 1) return marks[0] ?? '';
  if (combinations.length > MOST_MARKS) return countMarks(marks);
  const ownCombinations = ofProfile.map(combinationOf);
  return combinations.map((combination) => marks[ownCombinations.indexOf(combination)] || DID_NOT_RUN).join('');
}

function legendOf(combinations: string[]): string {
  if (combinations.length < 2 || combinations.length > MOST_MARKS) return LEGEND;
  return `${LEGEND}Several marks in a cell stand for: ${plain(combinations.join(' · '))}. ${DID_NOT_RUN} did not run\n\n`;
}

/** A folded block, which has each different message once, with the columns that gave it. */
function messagesOf({ test, details }: FailedTest, verdict: MatrixVerdict): string {
  let blocks = '';
  for (const [message, ids] of groupBy(details.keys(), (id) => details.get(id) ?? '')) {
    blocks += `<b>${plain(namesByIds(ids, verdict))}</b><pre>${plain(message)}</pre>`;
  }
  return `<details><summary>${testName(test)}</summary>${blocks || 'No message.'}</details>\n`;
}

export function failuresSection(verdict: MatrixVerdict, budget: ByteBudget): string {
  const failures = differencesFirst(verdict.failures.filter((failure) => !isKnown(failure)));
  if (failures.length === 0) return '';
  const byProfile = groupBy(verdict.columns, ({ profile }) => profile);
  const profiles = [...byProfile.keys()];
  const columnsByProfile = [...byProfile.values()];
  const combinations = combinationsIn(columnsByProfile);

  function rowOf(failure: FailedTest): string {
    const where = shorten(whereItFails(failure, verdict.columns), 120);
    const cells = columnsByProfile.map((ofProfile) => cellOf(failure, ofProfile, combinations));
    return tableRow([testName(failure.test), plain(where), ...cells]);
  }

  const head = budget.take(tableHead(['Test', 'Where', ...profiles.map(plain)]));
  const legend = budget.take(legendOf(combinations));
  const rows = budget.takeSome(failures, 0.7, 'failing tests', rowOf);
  const messages = budget.takeSome(failures, 1, 'failure messages', (failure) => messagesOf(failure, verdict));
  return `\n### Failing tests\n\n${head}${rows}${legend}${messages}`;
}
