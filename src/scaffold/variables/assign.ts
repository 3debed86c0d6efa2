// Decides what a profile gives to each of the project's variables.

import { ENGINES, type EngineName } from '../../engines/registry.ts';
import { chooseFor, engineIn, engineOfWord, fromEcosystems, serves, wordsIn } from '../../engines/words.ts';
import { OUTPUT_VARIABLES, type OutputName } from '../../shared/outputs.ts';
import { isUnknown } from '../habits/shell.ts';
import { inPlaceOf, isInMemory, type OwnUrl, parseOwnUrl } from '../own-url.ts';
import type { Variable } from './find.ts';

export interface Assignment {
  variable: Variable;
  value: string;
  /** `connection`: a URL or a part of one. `selector`: it tells the tests which engine they are on. */
  kind: 'connection' | 'selector' | 'setting';
}

interface Known {
  /** The value for a variable that takes a whole connection, where the project has at most that of another engine. */
  usual(ofOtherEngine?: OwnUrl): string;
  /** Where the project's own database services are reached. */
  serverPorts: number[];
}

const ABOUT_DATABASE = /^(DB|DBS|DATABASES?|SQL|JDBC|DSN|DATASOURCE|DIALECTS?|DBURI|DBURL)$/;
const ABOUT_OTHER_SERVICE = /REDIS|MONGO|INFLUX|DYNAMO|ELASTIC|CLICKHOUSE|KAFKA|RABBIT|CASSANDRA|NEO4J|COUCH|CACHE|GEO/;
const WHOLE = /(URLS?|URI|DSN|CONN|CONNECTION|CONN(ECTION)?_?STR(ING)?)$/;
const PARTS: [RegExp, OutputName][] = [
  [/HOST(NAME)?$|_SERVER$/, 'host'],
  [/(^|_|DB)PORT$/, 'port'],
  [/USER(_?NAME)?$/, 'username'],
  [/(PASS(WORD|WD)?|PWD|_PW)$/, 'password'],
  [/(_|DB)NAME$|_(DB|DATABASE)$/, 'database'],
];
const CHOOSES =
  /(^|_)(DB|DBS|DATABASES?|DIALECTS?|BACKEND|ENGINE|DRIVER|CLIENT|ADAPTER|VENDOR|TYPE|PROVIDER|CONNECTION)$/;
const TURNS_OFF = /(^|_)(SKIP|NO|NOT|WITHOUT|DISABLED?|EXCLUDE|IGNORE)(_|$)/;
const NEVER_COPIED = /^(CI|GITHUB_\w+|PATH|HOME)$|TOKEN/;

/** Those of an engine's clients are set as one whole connection. */
const isOurs = (name: string) =>
  fromEcosystems(({ clientVariables }) => clientVariables).some((ours) => ours.test(name));

function isAboutDatabase(name: string): boolean {
  const words = wordsIn(name.toUpperCase());
  return !ABOUT_OTHER_SERVICE.test(name) && words.some((word) => ABOUT_DATABASE.test(word) || engineOfWord(word));
}

/** A value may list several. */
function alternatives({ values }: Variable): string[] {
  return values.flatMap((value) => {
    const items = value.split(/[\s,]+/).filter(Boolean);
    return items.every((item) => engineIn(item) ?? parseOwnUrl(item)) ? items : [value];
  });
}

/** Tests that have this engine only in memory may count on that, as on a new database for each connection. */
function memoryBeside({ urlsBeside }: Variable, engine: EngineName): string | undefined {
  const own = urlsBeside.filter((url) => url.engine === engine && !url.scheme?.startsWith('jdbc:'));
  return own.every(isInMemory) ? own[0]?.text : undefined;
}

function connectionFor(variable: Variable, engine: EngineName, { usual, serverPorts }: Known): string | undefined {
  const { name } = variable;
  const urls = alternatives(variable).flatMap((value) => parseOwnUrl(value) ?? []);
  const plainestFirst = urls.sort((a, b) => (a.query?.length ?? 0) - (b.query?.length ?? 0));
  const own = chooseFor(engine, plainestFirst, (url) => url.engine) ?? urls[0];
  if (own) return inPlaceOf(own, engine, usual(own));
  const isServersPort = name.endsWith('PORT') && variable.values.some((value) => serverPorts.includes(Number(value)));
  if (!isAboutDatabase(name) && !isServersPort) return undefined;
  // The engine may come last, as in DATABASE_USER_MYSQL.
  const stem = name.replace(/_([A-Z\d]+)$/, (ending, word: string) =>
    engineOfWord(word) || word === 'TEST' ? '' : ending,
  );
  if (WHOLE.test(stem)) return /JDBC/.test(name) ? '${db.jdbc-url}' : (memoryBeside(variable, engine) ?? usual());
  const part = PARTS.find(([ending]) => ending.test(stem))?.[1];
  return part && (ENGINES[engine].container || part === 'database') ? `\${db.${part}}` : undefined;
}

/** The values among which it chooses, if it is a selector. */
function choicesOf(variable: Variable): string[] | undefined {
  const { name, wordsBeside, wordsCompared } = variable;
  const values = alternatives(variable).filter((value) => engineIn(value) && !isUnknown(value));
  if (values.some(parseOwnUrl) || engineIn(name)) return undefined;
  const severalIn = (texts: string[]) => new Set(texts.map(engineIn)).size > 1;
  if (!CHOOSES.test(name)) return severalIn(values) && !/HOST|USER|PASS/.test(name) ? values : undefined;
  const isSelector = values.length > 0 || (isAboutDatabase(name) && severalIn(wordsBeside));
  return isSelector ? [...values, ...wordsBeside, ...wordsCompared] : undefined;
}

/** The value that chooses the engine in its name, if the tests only ask whether it is on, as for `USE_POSTGRES`. */
function switchValueOf({ name, isOfTests, conditions }: Variable): string | undefined {
  const lastWord = wordsIn(name.replace(/_(TESTS?|ENABLED)$/, '')).at(-1) ?? '';
  const isSwitch = isOfTests && !!engineOfWord(lastWord) && !TURNS_OFF.test(name) && conditions.every(Boolean);
  return isSwitch ? conditions[0] : undefined;
}

function assign(variable: Variable, engine: EngineName, known: Known): Assignment | undefined {
  const { name, valueInTests, isRead } = variable;
  if (isOurs(name) || NEVER_COPIED.test(name)) return undefined;

  const choices = choicesOf(variable);
  if (choices) {
    // The project's own runs outweigh a word that its code only mentions.
    const inRuns = choices.filter((choice) => alternatives(variable).includes(choice));
    const value = chooseFor(engine, inRuns, engineIn) ?? chooseFor(engine, choices, engineIn);
    return value === undefined ? undefined : { variable, value, kind: 'selector' };
  }
  const connection = connectionFor(variable, engine, known);
  if (connection) return { variable, value: connection, kind: 'connection' };
  const on = switchValueOf(variable);
  if (on) return { variable, value: on, kind: 'selector' };
  const isNeeded = valueInTests && !isUnknown(valueInTests) && isRead;
  return isNeeded ? { variable, value: valueInTests, kind: 'setting' } : undefined;
}

export function assignVariables(variables: Variable[], engine: EngineName, known: Known): Assignment[] {
  // MySQL's variables are MariaDB's too, unless it has its own.
  const owner = chooseFor(
    engine,
    variables.flatMap(({ name }) => engineIn(name) ?? []),
    (each) => each,
  );
  const own = variables.filter(({ name }) => [undefined, owner].includes(engineIn(name)));
  const assignments = own.flatMap((variable) => assign(variable, engine, known) ?? []);
  const isRunOnEngine = assignments.some((each) => each.variable.isGiven && hasOwnUrl(each, engine));
  return isRunOnEngine ? assignments.filter((each) => !staysOnOtherEngine(each, engine)) : assignments;
}

/** A second database, which the project's own runs leave to its default on another engine. */
function staysOnOtherEngine(assignment: Assignment, engine: EngineName): boolean {
  const { isGiven, values } = assignment.variable;
  return !isGiven && values.some(parseOwnUrl) && !hasOwnUrl(assignment, engine);
}

/** Whether the project shows how it writes a URL of this engine. */
export function hasOwnUrl({ variable }: Assignment, engine: EngineName): boolean {
  return alternatives(variable).some((value) => {
    const url = parseOwnUrl(value);
    return url && serves(url.engine, engine);
  });
}

/** Whether set-up gives the variable that value by itself. */
export function isGivenAnyway({ variable, value }: Assignment): boolean {
  return Object.entries(OUTPUT_VARIABLES).some(
    ([output, name]) => name === variable.name && value === `\${db.${output}}`,
  );
}

/** Whether the project gives it another engine from one run to the next. */
export function choosesEngine({ kind, variable }: Assignment): boolean {
  const engines = alternatives(variable).flatMap((value) => parseOwnUrl(value)?.engine ?? []);
  return kind === 'selector' || new Set(engines).size > 1;
}

/** The engine in its name, if the tests that read it have a connection of their own to that engine for when it is unset. */
export function engineOfFallback({ name, urlsBeside }: Variable): EngineName | undefined {
  const engine = engineIn(name);
  return engine && urlsBeside.some((url) => serves(url.engine, engine)) ? engine : undefined;
}
