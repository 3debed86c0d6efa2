import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import type { Column } from '../verdict/compare/column.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import type { MatrixVerdict } from '../verdict/matrix.ts';
import { shorten } from '../verdict/shorten.ts';
import { ByteBudget } from './byte-budget.ts';
import { type Cause, causesOf } from './causes.ts';
import { isKnown } from './failures.ts';
import { isLarge } from './gaps.ts';
import { headline } from './headline.ts';
import { failuresSection, testName } from './markdown-grid.ts';
import { namesByIds } from './names.ts';
import { profileTable } from './profile-table.ts';
import { type NamedRemark, remarksOf, repeatCommands } from './remarks.ts';

/** GitHub drops a step's summary that is larger. */
export const SUMMARY_LIMIT = 1024 * 1024;
/** GitHub refuses a comment of over 65,536 characters. This leaves room for the caller's own words. */
export const COMMENT_LIMIT = 60_000;
/** For the lines that say what is left out. */
const RESERVE = 4096;
const ICONS = { passed: '✅', 'not-used': '⚠️', failed: '❌', 'allowed-failure': '⚠️' };

function iconOf({ result, columns }: MatrixVerdict): string {
  if (result === 'failure') return ICONS.failed;
  const isDoubtful = columns.some(({ status, gap }) => status === 'not-used' || isLarge(gap));
  return isDoubtful ? ICONS['not-used'] : ICONS.passed;
}

function heading(verdict: MatrixVerdict): string {
  const errors = verdict.errors.map((error) => `> ${plain(error)}\n\n`);
  return `## ${iconOf(verdict)} ${plain(headline(verdict))}\n\n${errors.join('')}`;
}

function profileRow(column: Column, cells: string[]): string {
  const [name = '', result, ...rest] = cells.map((cell) => plain(shorten(cell, 80)));
  return tableRow([name, `${ICONS[column.status]} ${result}`, ...rest]);
}

function remarkItem({ name, remark }: NamedRemark): string {
  return `- **${plain(name)}**: ${plain(shorten(remark, 500))}\n`;
}

function profilesSection(verdict: MatrixVerdict, budget: ByteBudget): string {
  const { headings, cellsOf } = profileTable(verdict.columns);
  const head = budget.take(tableHead(headings));
  const rows = budget.takeSome(verdict.columns, 0.5, 'profiles', (column) => profileRow(column, cellsOf(column)));
  const remarks = budget.takeSome(remarksOf(verdict), 0.15, 'remarks', remarkItem);
  return `${head}${rows}\n${remarks}`;
}

function repeatsSection(verdict: MatrixVerdict, budget: ByteBudget): string {
  const commands = repeatCommands(verdict);
  if (commands.length === 0) return '';
  const blocks = budget.takeSome(commands, 0.1, 'commands', (command) => `<pre>${plain(command)}</pre>\n`);
  return `\n### Repeat on your machine\n\n${blocks}`;
}

function retriesSection(verdict: MatrixVerdict, budget: ByteBudget): string {
  const { flaky } = verdict;
  if (flaky.length === 0) return '';
  const item = ({ test, retriedOn }: FailedTest) => `- ${testName(test)} on ${plain(namesByIds(retriedOn, verdict))}\n`;
  return `\n### Passed only on a retry\n\n${budget.takeSome(flaky, 0.1, 'retried tests', item)}`;
}

/** A list that is folded, since it makes nothing red. */
function foldedSection(title: string, entries: string[], what: string, budget: ByteBudget): string {
  if (entries.length === 0) return '';
  const items = budget.takeSome(entries, 0.5, what, (entry) => `- ${entry}\n`);
  return `\n<details><summary>${title}: ${entries.length}</summary>\n\n${items}\n</details>\n`;
}

function knownFailuresSection(verdict: MatrixVerdict, budget: ByteBudget): string {
  const entry = ({ test, knownOn }: FailedTest) => `${testName(test)} on ${plain(namesByIds(knownOn, verdict))}`;
  return foldedSection('Known failures', verdict.failures.filter(isKnown).map(entry), 'known failures', budget);
}

function neverRunSection({ neverRun }: MatrixVerdict, budget: ByteBudget): string {
  const entries = neverRun.map(testName);
  return foldedSection('Skipped on every profile', entries, 'skipped tests', budget);
}

function serverErrorsSection({ columns }: MatrixVerdict, budget: ByteBudget): string {
  const withErrors = columns.filter(({ serverErrors }) => serverErrors.length > 0);
  if (withErrors.length === 0) return '';
  const block = ({ name, serverErrors }: Column) =>
    `<details><summary>${plain(name)}</summary><pre>${plain(serverErrors.join('\n'))}</pre></details>\n`;
  return `\n### Errors in the servers' logs\n\n${budget.takeSome(withErrors, 0.1, 'logs', block)}`;
}

/** Only where it says more than the tests' own messages do: some cause has several. */
function causesSection(verdict: MatrixVerdict, budget: ByteBudget): string {
  const causes = causesOf(verdict.failures).sort((a, b) => b.tests.length - a.tests.length);
  if (!causes.some(({ tests }) => tests.length > 1)) return '';
  const row = ({ text, tests, on }: Cause) =>
    tableRow([String(tests.length), plain(namesByIds(on, verdict)), text ? code(text) : 'No message.']);
  const head = budget.take(tableHead(['Tests', 'On', 'Cause']));
  return `\n### Causes\n\n${head}${budget.takeSome(causes, 0.1, 'causes', row)}`;
}

/** The job summary. It is cut to `limit` bytes: failures' messages go first, the profiles' rows last. */
export function reportMarkdown(verdict: MatrixVerdict, limit = SUMMARY_LIMIT): string {
  const budget = new ByteBudget(limit - RESERVE);
  const top = budget.take(heading(verdict));
  if (verdict.columns.length === 0) return top;
  // They take their room in the order of their importance, and are shown in another.
  const profiles = profilesSection(verdict, budget);
  const repeats = repeatsSection(verdict, budget);
  const retries = retriesSection(verdict, budget);
  const serverErrors = serverErrorsSection(verdict, budget);
  const causes = causesSection(verdict, budget);
  const failures = failuresSection(verdict, budget);
  const quiet = knownFailuresSection(verdict, budget) + neverRunSection(verdict, budget);
  return top + profiles + causes + failures + serverErrors + retries + repeats + quiet;
}
