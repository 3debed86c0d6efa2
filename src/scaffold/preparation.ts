// What a project's CI does to its database before the tests.

import { ENGINE_NAMES, type EngineName } from '../engines/registry.ts';
import { ecosystemOf, engineIn, fromEcosystems, ownOrNearest, serves, wordsIn } from '../engines/words.ts';
import { optionValues } from '../shared/words.ts';
import type { Call } from './habits/habits.ts';
import { isUnknown, programOf, unquoted } from './habits/shell.ts';
import type { InitLanguage } from './language.ts';
import { withProfilesUrl } from './own-url.ts';
import type { ProfileKeys, ProfilePart } from './project.ts';

const STATEMENTS_FILE = 'before-tests.sql';

const PREPARES =
  /\b(migrat(e|ions?)\b(?! (diff|status|reset))|db[: ](create|setup|prepare|push|schema|test:prepare)\b|(set-?up|create|prepare|init)[\w:-]*(db|database)\b)/i;
const ONLY_LOOKS = /--check|--dry-run|\b(install|add)\b/;
/** They prepare no database, unless they `run` something. */
const TOOLS = ['echo', 'docker', 'cp', 'mkdir', 'chmod'];
const MAKES_DATABASE = /^\s*create\s+(?:database|schema)\s+(?:if\s+not\s+exists\s+)?[`"]?([\w-]+)/i;
const NOT_NEEDED = /^\s*(flush|drop\s+(user|role|database)|select|show|\\)/i;
const ABOUT_ACCOUNT =
  /^\s*(?:(?:create|alter)\s+(?:user|role)\s+(?:if\s+not\s+exists\s+)?|grant\s.*\sto\s+)["'`]?([\w-]+)/is;

function engineOfCreator(program: string): EngineName | undefined {
  return ENGINE_NAMES.find((engine) => ecosystemOf(engine).databaseCreator === program);
}

function isClient(program: string): boolean {
  return fromEcosystems(({ clients }) => clients).includes(program) || engineOfCreator(program) !== undefined;
}

function isFor(engine: EngineName, { words, condition, tasks }: Call): boolean {
  const program = programOf(words[0]);
  const ofProgram = engineIn(program) ?? wordsIn(program).map(engineOfCreator).find(Boolean);
  const owner = ofProgram ?? engineIn([condition, ...tasks.map(({ name }) => name)].join(' '));
  return owner ? serves(owner, engine) : condition === '';
}

function statementsOf({ words }: Call): string[] {
  const plain = words.map(unquoted);
  if (engineOfCreator(programOf(words[0]))) return [`create database ${plain.at(-1)}`];
  const given = optionValues(plain, '-c', '--command', '-e', '--execute').flatMap((text) => text.split(';'));
  return given.map((sql) => sql.trim()).filter((sql) => sql && !isUnknown(sql) && !NOT_NEEDED.test(sql));
}

function scriptsOf({ words }: Call): string[] {
  return optionValues(words.map(unquoted), '-f', '--file', '<').filter((name) => !isUnknown(name));
}

/** A command as `migrate` runs it. It never keeps a URL of its own, which may lead to a database that matters. */
function migrateCommand({ words, tasks }: Call, engine: EngineName): string {
  const redirected = (word: string) =>
    withProfilesUrl(word, engine) === word ? word : `"${withProfilesUrl(word, engine)}"`;
  const line = words.map(redirected).join(' ');
  const standalone = tasks.find((task) => task.standalone)?.standalone;
  return standalone ? standalone(line) : line;
}

function preparesDatabase(line: string, languages: InitLanguage[]): boolean {
  const tools = [...TOOLS, ...languages.flatMap((language) => language.tools ?? [])];
  const callsTool = new RegExp(`^(${tools.join('|')})\\b(?! run)`).test(line);
  if (callsTool || ONLY_LOOKS.test(line)) return false;
  return PREPARES.test(line) || languages.some(({ migrationCommand }) => migrationCommand?.test(line));
}

/** The profile has this account so far, which set-up makes with every right. */
export function preparationFor(
  engine: EngineName,
  before: Call[],
  { database, username }: ProfileKeys,
  languages: InitLanguage[],
): ProfilePart {
  const calls = before.filter((call) => isFor(engine, call) && call.directory === '.');
  const ofClients = calls.filter(({ words }) => isClient(programOf(words[0])));
  const all = ofClients.flatMap(statementsOf).filter((sql) => !username || ABOUT_ACCOUNT.exec(sql)?.[1] !== username);
  const made = (sql: string) =>
    /^\s*create\s+schema/i.test(sql) && ecosystemOf(engine).hasSchemasInDatabase
      ? undefined
      : MAKES_DATABASE.exec(sql)?.[1];
  const firstMade = all.map(made).find(Boolean);
  const maintenanceDatabase = ownOrNearest(engine, (ecosystem) => ecosystem.maintenanceDatabase);
  const own = database === undefined || database === maintenanceDatabase ? (firstMade ?? database) : database;
  const statements = all.filter((sql) => !made(sql) || made(sql) !== own);
  const init = [
    ...(statements.length > 0 ? [STATEMENTS_FILE] : []),
    ...ofClients.flatMap(scriptsOf).map((name) => `../../${name}`),
  ];

  const commands = calls
    .filter((call) => !ofClients.includes(call) && !call.words.some(isUnknown))
    .map((call) => migrateCommand(call, engine))
    .filter((line) => preparesDatabase(line, languages));

  const guessed = [];
  if (init.length > 0) guessed.push(`Before the tests, ${engine} gets the SQL that ${ofClients[0]?.file} gives it.`);
  if (commands.length > 0) guessed.push(`Before the tests, "migrate" runs: ${[...new Set(commands)].join(' && ')}`);
  return {
    keys: {
      database: own,
      init: init.length > 0 ? init : undefined,
      migrate: commands.length > 0 ? [...new Set(commands)].join(' && ') : undefined,
    },
    files: statements.length > 0 ? { [STATEMENTS_FILE]: statements.map((sql) => `${sql};\n`).join('') } : {},
    guessed,
  };
}
