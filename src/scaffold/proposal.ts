// Puts together all that `init` writes and says. It changes nothing.

import { ENGINES, type EngineName } from '../engines/registry.ts';
import { chooseFor, ecosystemOf } from '../engines/words.ts';
import { accountFor } from './account.ts';
import type { ProjectFiles } from './files.ts';
import type { InitLanguage } from './language.ts';
import { Migrations } from './migrations.ts';
import { callsBefore, findOwnTests, type OwnTests } from './own-tests.ts';
import { preparationFor } from './preparation.ts';
import type { Notes, ProfileKeys, ProfilePart, Project, ServerKeys, ToolchainVersion } from './project.ts';
import type { Companion } from './services/companions.ts';
import type { OwnServer } from './services/services.ts';
import type { Survey } from './survey.ts';
import { needsImage } from './templates.ts';
import {
  type Assignment,
  assignVariables,
  choosesEngine,
  engineOfFallback,
  hasOwnUrl,
  isGivenAnyway,
} from './variables/assign.ts';

export interface ProposedProfile extends Required<Notes> {
  engine: EngineName;
  server: ServerKeys;
  keys: ProfileKeys;
  companions: Companion[];
  offeredKeys?: ProfileKeys;
  /** More files of its directory, by name. */
  files: Record<string, string>;
  /** db-matrix will be able to see that the tests use it, and nothing else. */
  isStrict: boolean;
}

export interface Proposal extends Required<Notes> {
  project?: Project;
  profiles: ProposedProfile[];
  companions: Companion[];
  /** Unset: `databases`, which needs no input. */
  profilesDirectory?: string;
  installCommand?: string;
  testCommand?: string;
  toolchain?: ToolchainVersion;
}

interface Study extends Survey {
  project: Project;
  migrations: Migrations;
  profilesDirectory: string;
  tests: OwnTests;
}

const OTHER_PROFILES_DIRECTORY = 'db-profiles';
const UNKNOWN_PROJECT: Project = {
  found: [],
  engines: [],
  usualTests: { command: '', todo: ['Put your test command in the workflow.'] },
  connectAdvice: 'Make the tests connect to DATABASE_URL.',
};
const isServer = (engine: EngineName) => !!ENGINES[engine].container || needsImage(engine);

function joinNotes(all: Notes[]): Required<Notes> {
  const join = (kind: keyof Notes) => [...new Set(all.flatMap((notes) => notes[kind] ?? []))];
  return { guessed: join('guessed'), todo: join('todo') };
}

function joinKeys(parts: ProfilePart[]): ProfileKeys {
  const given = parts.flatMap(({ keys = {} }) => Object.entries(keys).filter(([, value]) => value !== undefined));
  const env = Object.assign({}, ...parts.map(({ keys }) => keys?.env));
  const { env: _, ...keys }: ProfileKeys = Object.fromEntries(given);
  if (keys.url) delete keys.database;
  return Object.keys(env).length > 0 ? { ...keys, env } : keys;
}

function variablesPart(engine: EngineName, assignments: Assignment[], { tests }: Study): ProfilePart {
  const needed = assignments.filter((assignment) => !isGivenAnyway(assignment));
  const env = Object.fromEntries(needed.map(({ variable, value }) => [variable.name, value]));
  return {
    keys: { env: { ...env, ...tests.envFor(engine) } },
    guessed: needed.length > 0 ? [`On ${engine}, the tests read ${Object.keys(env).join(', ')}.`] : [],
  };
}

/** The other servers of tests that have several at once, unless they can be told which one to use. */
function absentEngines(engine: EngineName, assignments: Assignment[], { tests, variables }: Study): EngineName[] {
  const ofJob = tests.calls[0]?.routine.services.map((service) => service.engine) ?? [];
  const servers = [...new Set([...ofJob, ...variables.flatMap((each) => engineOfFallback(each) ?? [])])].filter(
    isServer,
  );
  const isChosen = assignments.some(choosesEngine) || Object.keys(tests.envFor(engine)).length > 0;
  const own = chooseFor(engine, servers, (each) => each);
  return isChosen || servers.length < 2 ? [] : servers.filter((other) => other !== own);
}

/** Whether these values tell the tests where the profile's database is. */
function passConnection(values: string[]): boolean {
  return values.some((value) => /\$\{db\.(?!user|pass)/.test(value));
}

/** For tests that reach a server by themselves: the account that they expect, and what CI does before them. */
function serverParts(engine: EngineName, { service }: OwnServer, study: Study, isPassed: boolean): ProfilePart[] {
  const { composeDatabases, tests, urls } = study;
  const known = [service ?? [], ...tests.calls.map(({ routine }) => routine.services)].flat();
  const sources = isPassed ? { services: known, urls: [] } : { services: [...known, ...composeDatabases], urls };
  const commandLine = [tests.command, ...Object.values(tests.envFor(engine))].join(' ');
  const account = accountFor(engine, { ...sources, commandLine });
  if (!study.project.connectAdvice) return [account];
  const before = tests.calls.slice(0, 1).flatMap(callsBefore);
  return [account, preparationFor(engine, before, account.keys ?? {}, study.languages)];
}

/** A Compose service makes its own account. */
function withoutAccount({ url, database, username, password, ...others }: ProfileKeys): ProfileKeys {
  return others;
}

function companionsPart(companions: Companion[], absent: EngineName[]): ProfilePart {
  const names = companions.filter(({ keys }) => keys).map(({ name }) => name);
  const { guessed, todo } = joinNotes(companions);
  if (absent.length > 0)
    todo.push('The tests have several databases at once. If a test needs two, name the other in "with".');
  return { keys: { with: names.length > 0 ? names : undefined }, guessed, todo };
}

function serverPortsOf({ tests, composeDatabases }: Study): number[] {
  const ofJobs = tests.calls.flatMap(({ routine }) => routine.services);
  return [...ofJobs, ...composeDatabases].flatMap(({ port }) => port ?? []);
}

function proposeProfile(engine: EngineName, study: Study): ProposedProfile {
  const { project, tests, variables, services } = study;
  const own = services.serverFor(engine);
  const companions = services.companionsFor(engine, variables, study.codeMentions);
  const isOfCompanion = (name: string) => companions.some(({ keys }) => keys?.env?.[name]);
  const assignments = assignVariables(
    variables.filter(({ name }) => !isOfCompanion(name)),
    engine,
    { usual: (other) => project.connectionFor?.(engine, other) ?? '${db.url}', serverPorts: serverPortsOf(study) },
  );
  const valuesOf = (some: Assignment[]) => [...some.map(({ value }) => value), ...Object.values(tests.envFor(engine))];
  const isPassed = passConnection(valuesOf(assignments));
  const needsAccount = isServer(engine) && (project.connectAdvice || own.service);
  const ofServer = needsAccount ? serverParts(engine, own, study, isPassed) : [];
  const ofVariables = variablesPart(engine, assignments, study);
  const isChosen = !isServer(engine) && assignments.some(({ kind }) => kind !== 'setting');
  const isReached = isPassed || isChosen || !!ofServer[0]?.keys;

  const absent = absentEngines(engine, assignments, study);
  const situation = {
    directory: `${study.profilesDirectory}/${engine}`,
    env: ofVariables.keys?.env ?? {},
    isReached,
    hasOwnUrl: assignments.some((each) => hasOwnUrl(each, engine)),
    absent,
  };
  const ofLanguage = project.profilePart?.(engine, situation) ?? {};
  const isMigratedAsInCi = ofServer.some(({ keys }) => keys?.migrate);
  const mayBeMigrated = isServer(engine) || !!ecosystemOf(engine).isPlainFile;
  const ofMigrations = mayBeMigrated && !isMigratedAsInCi ? study.migrations.partFor(situation.env) : {};
  const parts: ProfilePart[] = [
    own,
    ...ofServer,
    companionsPart(companions, isServer(engine) ? absent : []),
    ofVariables,
    ofLanguage,
    ofMigrations,
  ];
  const advice = isReached || ofLanguage.files || !project.connectAdvice ? [] : [project.connectAdvice];
  // A variable for the database's name may serve the servers alone.
  const mayNameFile = ({ variable, value }: Assignment) => variable.isOfTests && value !== '${db.database}';
  const getsFile =
    !!ecosystemOf(engine).isPlainFile &&
    !project.ignoresDatabaseFile &&
    passConnection(valuesOf(assignments.filter(mayNameFile)));
  return {
    engine,
    server: own.server,
    keys: own.server.compose ? withoutAccount(joinKeys(parts)) : joinKeys(parts),
    companions,
    offeredKeys: ofMigrations.offeredKeys,
    files: Object.assign({}, ...parts.map(({ files }) => files)),
    isStrict: !ofLanguage.isMixed && (isServer(engine) || !!project.usesJdbc || getsFile),
    ...joinNotes([{ todo: advice }, ...parts]),
  };
}

/** Such as a Python package of that name. */
function hasOtherUse(files: ProjectFiles, languages: InitLanguage[]): boolean {
  return files.find(/^databases\/[^/]+$/).some((name) => languages.some(({ modules }) => modules.test(name)));
}

export function propose(survey: Survey, engines: EngineName[]): Proposal {
  const { project = UNKNOWN_PROJECT, files, repository, languages } = survey;
  const profilesDirectory = hasOtherUse(files, languages) ? OTHER_PROFILES_DIRECTORY : undefined;
  const tests = findOwnTests(project, survey.calls, engines);
  const study = {
    ...survey,
    project,
    migrations: new Migrations(files, languages),
    tests,
    profilesDirectory: profilesDirectory ?? 'databases',
  };
  const profiles = engines.map((engine) => proposeProfile(engine, study));
  const companions = profiles.flatMap((profile) => profile.companions).filter(({ keys }) => keys);
  const [best] = tests.calls;
  const toolchain = project.toolchain?.(best?.routine.inputs ?? {});
  return {
    project: survey.project,
    toolchain,
    profiles,
    companions: companions.filter((each) => companions.find(({ name }) => name === each.name) === each),
    profilesDirectory,
    installCommand: project.installCommand?.(engines, best ? callsBefore(best) : []),
    testCommand: tests.command || undefined,
    guessed: joinNotes([tests, project, toolchain ?? {}, ...profiles]).guessed,
    todo: joinNotes([...profiles, tests, project, toolchain ?? {}, { todo: [...files.faults, ...repository.faults] }])
      .todo,
  };
}
