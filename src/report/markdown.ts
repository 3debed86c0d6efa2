import { describeAxes } from '../matrix/job.ts';
import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import { type Cause, causesOf } from '../verdict/causes.ts';
import type { TroubledTest } from '../verdict/grid.ts';
import type { Column } from './column.ts';
import { isLarge } from './gaps.ts';
import { whereItFails } from './pattern.ts';
import type { Report } from './report.ts';
import { byInterest, HEADINGS, headline, isKnown, namesByIds, remarksOf, repeatCommands, rowOf } from './wording.ts';

/** GitHub drops a step's summary that is larger. */
export const SUMMARY_LIMIT = 1024 * 1024;
/** For the lines that say what is left out. */
const RESERVE = 4096;
/** A cell with more counts them. */
const MOST_MARKS = 6;
const ICONS = { passed: '✅', 'not-used': '⚠️', failed: '❌', 'allowed-failure': '⚠️' };
const LEGEND =
  '\n❌ failed · 🔕 a known failure · ✅ passed · 🔁 passed on a retry · ➖ skipped · empty: did not run\n\n';

const shorten = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);
const testName = ({ test }: { test: string }) => code(shorten(test, 300));

/** The bytes that are still free. All that is written passes through here. */
class Room {
  #bytes: number;

  constructor(bytes: number) {
    this.#bytes = bytes;
  }

  take(text: string): string {
    this.#bytes -= Buffer.byteLength(text);
    return text;
  }

  /** As many of the items as fit in `share` of what is free, and a count of the rest. */
  takeSome<T>(items: T[], share: number, what: string, write: (item: T) => string): string {
    let allowance = this.#bytes * share;
    let text = '';
    for (const [index, item] of items.entries()) {
      const piece = write(item);
      allowance -= Buffer.byteLength(piece);
      if (allowance < 0) {
        text += `\n**${items.length - index} more ${what} are left out**, to fit GitHub's limit of 1 MiB.\n`;
        break;
      }
      text += piece;
    }
    return this.take(text);
  }
}

function iconOf({ result, columns }: Report): string {
  if (result === 'failure') return ICONS.failed;
  return columns.some(({ status, gap }) => status === 'not-used' || isLarge(gap)) ? ICONS['not-used'] : ICONS.passed;
}

function heading(report: Report): string {
  const errors = report.errors.map((error) => `> ${plain(error)}\n\n`);
  return `## ${iconOf(report)} ${plain(headline(report))}\n\n${errors.join('')}`;
}

function profileRow(column: Column): string {
  const [name = '', result, ...rest] = rowOf(column).map((cell) => plain(shorten(cell, 80)));
  return tableRow([name, `${ICONS[column.status]} ${result}`, ...rest]);
}

function profilesSection(report: Report, room: Room): string {
  const head = room.take(tableHead(HEADINGS));
  const rows = room.takeSome(report.columns, 0.5, 'profiles', profileRow);
  const remarks = room.takeSome(
    remarksOf(report),
    0.15,
    'remarks',
    ({ name, remark }) => `- **${plain(name)}**: ${plain(shorten(remark, 500))}\n`,
  );
  return `${head}${rows}\n${remarks}`;
}

function repeatsSection(report: Report, room: Room): string {
  const commands = repeatCommands(report);
  if (commands.length === 0) return '';
  const blocks = room.takeSome(commands, 0.1, 'commands', (command) => `<pre>${plain(command)}</pre>\n`);
  return `\n### Repeat on your machine\n\n${blocks}`;
}

function retriesSection(report: Report, room: Room): string {
  const { flaky } = report;
  if (flaky.length === 0) return '';
  const item = (test: TroubledTest) => `- ${testName(test)} on ${plain(namesByIds(test.retriedOn, report))}\n`;
  return `\n### Passed only on a retry\n\n${room.takeSome(flaky, 0.1, 'retried tests', item)}`;
}

/** A list that is folded, since it makes nothing red. */
function foldedSection(title: string, entries: string[], what: string, room: Room): string {
  if (entries.length === 0) return '';
  const items = room.takeSome(entries, 0.5, what, (entry) => `- ${entry}\n`);
  return `\n<details><summary>${title}: ${entries.length}</summary>\n\n${items}\n</details>\n`;
}

function knownFailuresSection(report: Report, room: Room): string {
  const entry = (test: TroubledTest) => `${testName(test)} on ${plain(namesByIds(test.knownOn, report))}`;
  return foldedSection('Known failures', report.failures.filter(isKnown).map(entry), 'known failures', room);
}

function neverRunSection({ neverRun }: Report, room: Room): string {
  const entries = neverRun.map((test) => testName({ test }));
  return foldedSection('Skipped on every profile', entries, 'skipped tests', room);
}

function serverErrorsSection({ columns }: Report, room: Room): string {
  const withErrors = columns.filter(({ serverErrors }) => serverErrors.length > 0);
  if (withErrors.length === 0) return '';
  const block = ({ name, serverErrors }: Column) =>
    `<details><summary>${plain(name)}</summary><pre>${plain(serverErrors.join('\n'))}</pre></details>\n`;
  return `\n### Errors in the servers' logs\n\n${room.takeSome(withErrors, 0.1, 'logs', block)}`;
}

function markOf(test: TroubledTest, { id }: Column): string {
  if (test.knownOn.includes(id)) return '🔕';
  if (test.failedOn.includes(id)) return '❌';
  if (test.retriedOn.includes(id)) return '🔁';
  if (test.passedOn.includes(id)) return '✅';
  return test.skippedOn.includes(id) ? '➖' : '';
}

const valuesOf = ({ axes }: Column) => describeAxes(axes);

/** The grid has one cell for each profile, so that it stays narrow. Where the axes' values differ, each has a mark. */
function cellOf(test: TroubledTest, ofProfile: Column[], combinations: string[]): string {
  const marks = ofProfile.map((column) => markOf(test, column));
  const different = [...new Set(marks)];
  if (different.length === 1) return marks[0] ?? '';
  if (combinations.length > MOST_MARKS) {
    return different
      .filter(Boolean)
      .map((mark) => `${marks.filter((each) => each === mark).length}${mark}`)
      .join(' ');
  }
  return combinations
    .map((values) => marks[ofProfile.findIndex((column) => valuesOf(column) === values)] || '▫️')
    .join('');
}

function legendOf(combinations: string[]): string {
  if (combinations.length < 2 || combinations.length > MOST_MARKS) return LEGEND;
  return `${LEGEND}Several marks in a cell stand for: ${plain(combinations.join(' · '))}. ▫️ did not run\n\n`;
}

/** A folded block, which has each different message once, with the columns that gave it. */
function messagesOf(test: TroubledTest, report: Report): string {
  const idsByMessage = new Map<string, string[]>();
  for (const [id, message] of test.details) idsByMessage.set(message, [...(idsByMessage.get(message) ?? []), id]);
  let blocks = '';
  for (const [message, ids] of idsByMessage)
    blocks += `<b>${plain(namesByIds(ids, report))}</b><pre>${plain(message)}</pre>`;
  return `<details><summary>${testName(test)}</summary>${blocks || 'No message.'}</details>\n`;
}

/** Only where it says more than the tests' own messages do: some cause has several. */
function causesSection(report: Report, room: Room): string {
  const causes = causesOf(report.failures).sort((a, b) => b.tests.length - a.tests.length);
  if (!causes.some(({ tests }) => tests.length > 1)) return '';
  const row = ({ text, tests, on }: Cause) =>
    tableRow([String(tests.length), plain(namesByIds(on, report)), text ? code(text) : 'No message.']);
  const head = room.take(tableHead(['Tests', 'On', 'Cause']));
  return `\n### Causes\n\n${head}${room.takeSome(causes, 0.1, 'causes', row)}`;
}

function failuresSection(report: Report, room: Room): string {
  const { columns } = report;
  const failures = byInterest(report.failures.filter((failure) => !isKnown(failure)));
  if (failures.length === 0) return '';
  const profiles = [...new Set(columns.map(({ profile }) => profile))];
  const byProfile = profiles.map((profile) => columns.filter((column) => column.profile === profile));
  // Those of the profile that has most come first, so that an exclusion does not change their order.
  const combinations = [
    ...new Set(
      byProfile
        .toSorted((a, b) => b.length - a.length)
        .flat()
        .map(valuesOf),
    ),
  ];
  const failureRow = (test: TroubledTest) => {
    const cells = byProfile.map((ofProfile) => cellOf(test, ofProfile, combinations));
    return tableRow([testName(test), plain(shorten(whereItFails(test, columns), 120)), ...cells]);
  };
  const head = room.take(tableHead(['Test', 'Where', ...profiles.map(plain)]));
  const legend = room.take(legendOf(combinations));
  const rows = room.takeSome(failures, 0.7, 'failing tests', failureRow);
  const messages = room.takeSome(failures, 1, 'failure messages', (test) => messagesOf(test, report));
  return `\n### Failing tests\n\n${head}${rows}${legend}${messages}`;
}

/** The job summary. It is cut to `limit` bytes: failures' messages go first, the profiles' rows last. */
export function reportMarkdown(report: Report, limit = SUMMARY_LIMIT): string {
  const room = new Room(limit - RESERVE);
  const top = room.take(heading(report));
  if (report.columns.length === 0) return top;
  // They take their room in the order of their importance, and are shown in another.
  const profiles = profilesSection(report, room);
  const repeats = repeatsSection(report, room);
  const retries = retriesSection(report, room);
  const serverErrors = serverErrorsSection(report, room);
  const causes = causesSection(report, room);
  const failures = failuresSection(report, room);
  const quiet = knownFailuresSection(report, room) + neverRunSection(report, room);
  return top + profiles + causes + failures + serverErrors + retries + repeats + quiet;
}
