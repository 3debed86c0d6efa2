import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import type { Report, TroubledTest } from './report.ts';
import { byInterest, COLUMNS, headline, repeatCommand, rowOf, whereItFails } from './wording.ts';

/** GitHub drops a step's summary that is larger. */
export const SUMMARY_LIMIT = 1024 * 1024;
const RESERVE = 4096;
const ICONS = { passed: '✅', failed: '❌', 'allowed-failure': '⚠️' };

const short = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

/** As many of the items as fit in `room` bytes, and a count of the rest. */
function fitting<T>(items: T[], room: number, what: string, write: (item: T) => string): string {
  let [text, used, count] = ['', 0, 0];
  for (const item of items) {
    const piece = write(item);
    used += Buffer.byteLength(piece);
    if (used > room) break;
    text += piece;
    count++;
  }
  return count < items.length
    ? `${text}\n**${items.length - count} more ${what} are left out**, to fit GitHub's limit of 1 MiB.\n`
    : text;
}

function cellOf({ failedOn, retriedOn, passedOn, skippedOn }: TroubledTest, profile: string): string {
  const marks = [
    [failedOn, '❌'],
    [retriedOn, '🔁'],
    [passedOn, '✅'],
    [skippedOn, '➖'],
  ] as const;
  return marks.find(([names]) => names.includes(profile))?.[1] ?? '';
}

/** One block for each different message, with the profiles that gave it. */
function folded({ test, details }: TroubledTest): string {
  const profilesOf = new Map<string, string[]>();
  for (const [profile, detail] of details) profilesOf.set(detail, [...(profilesOf.get(detail) ?? []), profile]);
  const blocks = [...profilesOf].map(
    ([detail, profiles]) => `<b>${plain(profiles.join(', '))}</b><pre>${plain(detail)}</pre>`,
  );
  return `<details><summary>${code(short(test, 300))}</summary>${blocks.join('') || 'No message.'}</details>\n`;
}

/** The job summary. It is cut to `limit` bytes: failures' messages go first, the profiles' rows last. */
export function reportMarkdown(report: Report, limit = SUMMARY_LIMIT): string {
  const { profiles, flaky, errors } = report;
  const failures = byInterest(report.failures);
  let text = `## ${report.result === 'success' ? '✅' : '❌'} ${plain(headline(report))}\n\n`;
  const room = (share: number) => (limit - RESERVE - Buffer.byteLength(text)) * share;

  text += errors.map((error) => `> ${plain(error)}\n\n`).join('');
  if (profiles.length === 0) return text;
  text += tableHead(COLUMNS);
  text += fitting(profiles, room(0.5), 'profiles', (profile) =>
    tableRow(
      rowOf(profile).map(
        (cell, column) => `${column === 1 ? `${ICONS[profile.status]} ` : ''}${plain(short(cell, 80))}`,
      ),
    ),
  );
  const remarks = profiles.flatMap(({ name, reasons, notes }) =>
    [...reasons, ...notes].map((remark) => ({ name, remark })),
  );
  text += `\n${fitting(remarks, room(0.15), 'remarks', ({ name, remark }) => `- **${plain(name)}**: ${plain(short(remark.split('\n', 1)[0] ?? '', 500))}\n`)}`;

  const red = profiles.filter(({ status }) => status !== 'passed');
  const repeats =
    red.length > 0
      ? `\n### Repeat on your machine\n\n${fitting(red, room(0.1), 'commands', (profile) => `<pre>${plain(repeatCommand(profile))}</pre>\n`)}`
      : '';
  const retried =
    flaky.length > 0
      ? `\n### Passed only on a retry\n\n${fitting(flaky, room(0.1), 'retried tests', ({ test, retriedOn }) => `- ${code(short(test, 300))} on ${plain(retriedOn.join(', '))}\n`)}`
      : '';
  if (failures.length > 0) {
    const names = profiles.map(({ name }) => name);
    const tail = Buffer.byteLength(retried + repeats);
    text += `\n### Failing tests\n\n${tableHead(['Test', 'Where', ...names.map(plain)])}`;
    text += fitting(failures, (room(1) - tail) * 0.7, 'failing tests', (failure) =>
      tableRow([
        code(short(failure.test, 300)),
        plain(short(whereItFails(failure, report), 120)),
        ...names.map((name) => cellOf(failure, name)),
      ]),
    );
    text += '\n❌ failed · ✅ passed · 🔁 passed on a retry · ➖ skipped · empty: did not run\n\n';
    text += fitting(failures, room(1) - tail, 'failure messages', folded);
  }
  return text + retried + repeats;
}
