import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import type { TroubledTest } from './grid.ts';
import type { ProfileResult, Report } from './report.ts';
import { byInterest, COLUMNS, headline, remarksOf, repeatCommands, rowOf, whereItFails } from './wording.ts';

/** GitHub drops a step's summary that is larger. */
export const SUMMARY_LIMIT = 1024 * 1024;
/** For the lines that say what is left out. */
const RESERVE = 4096;
const ICONS = { passed: '✅', 'not-used': '⚠️', failed: '❌', 'allowed-failure': '⚠️' };
const LEGEND = '\n❌ failed · ✅ passed · 🔁 passed on a retry · ➖ skipped · empty: did not run\n\n';

const shorten = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);
const testName = ({ test }: TroubledTest) => code(shorten(test, 300));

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

function iconOf({ result, profiles }: Report): string {
  if (result === 'failure') return ICONS.failed;
  return profiles.some(({ status }) => status === 'not-used') ? ICONS['not-used'] : ICONS.passed;
}

function heading(report: Report): string {
  const errors = report.errors.map((error) => `> ${plain(error)}\n\n`);
  return `## ${iconOf(report)} ${plain(headline(report))}\n\n${errors.join('')}`;
}

function profileRow(profile: ProfileResult): string {
  const [name = '', result, ...rest] = rowOf(profile).map((cell) => plain(shorten(cell, 80)));
  return tableRow([name, `${ICONS[profile.status]} ${result}`, ...rest]);
}

function profilesSection(report: Report, room: Room): string {
  const head = room.take(tableHead(COLUMNS));
  const rows = room.takeSome(report.profiles, 0.5, 'profiles', profileRow);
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

function retriesSection({ flaky }: Report, room: Room): string {
  if (flaky.length === 0) return '';
  const item = (test: TroubledTest) => `- ${testName(test)} on ${plain(test.retriedOn.join(', '))}\n`;
  return `\n### Passed only on a retry\n\n${room.takeSome(flaky, 0.1, 'retried tests', item)}`;
}

function serverErrorsSection({ profiles }: Report, room: Room): string {
  const withErrors = profiles.filter(({ serverErrors }) => serverErrors.length > 0);
  if (withErrors.length === 0) return '';
  const block = ({ name, serverErrors }: ProfileResult) =>
    `<details><summary>${plain(name)}</summary><pre>${plain(serverErrors.join('\n'))}</pre></details>\n`;
  return `\n### Errors in the servers' logs\n\n${room.takeSome(withErrors, 0.1, 'logs', block)}`;
}

function markOf(test: TroubledTest, profile: string): string {
  if (test.failedOn.includes(profile)) return '❌';
  if (test.retriedOn.includes(profile)) return '🔁';
  if (test.passedOn.includes(profile)) return '✅';
  return test.skippedOn.includes(profile) ? '➖' : '';
}

/** A folded block, which has each different message once, with the profiles that gave it. */
function messagesOf(test: TroubledTest): string {
  const profilesByMessage = new Map<string, string[]>();
  for (const [profile, message] of test.details) {
    profilesByMessage.set(message, [...(profilesByMessage.get(message) ?? []), profile]);
  }
  let blocks = '';
  for (const [message, profiles] of profilesByMessage) {
    blocks += `<b>${plain(profiles.join(', '))}</b><pre>${plain(message)}</pre>`;
  }
  return `<details><summary>${testName(test)}</summary>${blocks || 'No message.'}</details>\n`;
}

function failuresSection(report: Report, room: Room): string {
  const failures = byInterest(report.failures);
  if (failures.length === 0) return '';
  const profiles = report.profiles.map(({ name }) => name);
  const failureRow = (test: TroubledTest) => {
    const marks = profiles.map((profile) => markOf(test, profile));
    return tableRow([testName(test), plain(shorten(whereItFails(test, report), 120)), ...marks]);
  };
  const head = room.take(tableHead(['Test', 'Where', ...profiles.map(plain)]));
  const rows = room.takeSome(failures, 0.7, 'failing tests', failureRow);
  const messages = room.takeSome(failures, 1, 'failure messages', messagesOf);
  return `\n### Failing tests\n\n${head}${rows}${LEGEND}${messages}`;
}

/** The job summary. It is cut to `limit` bytes: failures' messages go first, the profiles' rows last. */
export function reportMarkdown(report: Report, limit = SUMMARY_LIMIT): string {
  const room = new Room(limit - RESERVE);
  const top = room.take(heading(report));
  if (report.profiles.length === 0) return top;
  // They take their room in the order of their importance, and are shown in another.
  const profiles = profilesSection(report, room);
  const repeats = repeatsSection(report, room);
  const retries = retriesSection(report, room);
  const serverErrors = serverErrorsSection(report, room);
  const failures = failuresSection(report, room);
  return top + profiles + failures + serverErrors + retries + repeats;
}
