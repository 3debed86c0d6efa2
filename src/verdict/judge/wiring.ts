// Tells a failure of the way to the database from one of the tests' own SQL.

import type { WiringErrors } from '../../engines/ecosystem.ts';
import { remedyForMissingExtension, remedyForMissingTool } from '../../engines/missing-parts.ts';
import { fromEcosystems } from '../../engines/words.ts';
import { BY_COMMAND } from '../../languages/registry.ts';
import { kindOfCause, withOriginals } from '../causes.ts';
import { causeOf } from '../failure-detail.ts';
import type { TestCase } from '../test-case.ts';

const MAKE_IT_READ =
  'The tests have a connection of their own. Give them the profile\'s, in the variable that they read: env: { NAME: "${db.url}" }';

/** What any driver may say where nothing listens. */
const NO_SERVER = /Connection refused|ECONNREFUSED|Connect call failed/;

/** Fewer tests may fail alike by chance. */
const FEWEST_ALIKE = 3;

function signsOf(kind: Exclude<keyof WiringErrors, 'own' | 'clientTools'>): RegExp[] {
  return fromEcosystems(({ errors }) => errors?.[kind]);
}

/** The name in the first of these errors that the text has. */
function nameIn(text: string, signs: RegExp[]): string | undefined {
  return signs.map((sign) => sign.exec(text)?.slice(1).find(Boolean)).find(Boolean);
}

/** For what drivers and servers say when the tests do not get as far as their SQL. */
function remedyFor(text: string): string | undefined {
  const ofOneEngine = fromEcosystems(({ errors }) => errors?.own).find(({ sign }) => sign.test(text));
  if (ofOneEngine) return ofOneEngine.remedy;

  const database = nameIn(text, signsOf('unknownDatabase'));
  if (database) return `Add to the profile: database: ${database}`;

  const username = nameIn(text, signsOf('unknownAccount'));
  if (username)
    return `The tests log in with an account of their own. Give the profile that one: username: ${username}, and its password`;

  if ([NO_SERVER, ...signsOf('noServer')].some((sign) => new RegExp(sign, 'i').test(text))) return MAKE_IT_READ;
  return BY_COMMAND.map((language) => language.wiringRemedy?.(text)).find(Boolean);
}

/** Other errors in a server's log may be what a test has provoked, and handled. */
function turnsAway(line: string): boolean {
  return signsOf('inServerLog').some((sign) => sign.test(line));
}

/** A note for a run whose failures show, by their cause, that they are not the database's doing. */
export function aboutWiring(cases: TestCase[], serverErrors: string[]): string | undefined {
  const ran = cases.filter(({ outcome }) => outcome !== 'skipped');
  const details = withOriginals(ran.filter(({ outcome }) => outcome === 'failed').map(({ detail }) => detail));
  const forExtension = remedyForMissingExtension([...serverErrors, ...details].join('\n'));
  if (forExtension) return `the database lacks an extension that the tests ask for. ${forExtension}`;
  const forTool = remedyForMissingTool(details.join('\n'));
  if (forTool) return `the machine lacks a client tool that fits the server. ${forTool}`;
  const verdict = 'so this is the wiring, not a difference of the database';
  if (ran.length === 0) {
    const remedy = remedyFor(serverErrors.filter(turnsAway).join('\n'));
    return remedy && `the server turned the tests away, ${verdict}. ${remedy}`;
  }
  const remedies = details.map(remedyFor);
  const [remedy] = remedies;
  if (remedy && remedies.every((each) => each === remedy)) {
    return `each failing test fails before it reaches its SQL, ${verdict}. ${remedy}`;
  }
  const causes = new Set(details.map((detail) => kindOfCause(causeOf(detail))));
  if (details.length < FEWEST_ALIKE || details.length < ran.length || causes.size > 1 || causes.has(''))
    return undefined;
  return `all ${ran.length} tests fail alike, so the cause is in what prepares them, such as the schema or the connection`;
}
