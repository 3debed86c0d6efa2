// Puts together all that `init` writes and says. It changes nothing.

import { ENGINES, type EngineName } from '../engines/registry.ts';
import { chooseFor, ecosystemOf } from '../engines/words.ts';
import { accountFor } from './account.ts';
import type { ProjectFiles } from './files.ts';
import { type Habits, readHabits } from './habits/habits.ts';
import type { InitLanguage } from './language.ts';
import { Migrations } from './migrations.ts';
import { callsBefore, findOwnTests, type OwnTests } from './own-tests.ts';
import { preparationFor } from './preparation.ts';
import type { Notes, ProfileKeys, ProfilePart, Project, ToolchainVersion } from './project.ts';
import { needsImage } from './templates.ts';
import { type Assignment, assignVariables, choosesEngine, hasOwnUrl, isGivenAnyway } from './variables/assign.ts';
import { type Findings, findVariables } from './variables/find.ts';

export interface ProposedProfile extends Required<Notes> {
  engine: EngineName;
  keys: ProfileKeys;
  offeredKeys?: ProfileKeys;
  /** More files of its directory, by name. */
  files: Record<string, string>;
  /** db-matrix will be able to see that the tests use it, and nothing else. */
  isStrict: boolean;
}

export interface Proposal extends Required<Notes> {
  project?: Project;
  profiles: ProposedProfile[];
  /** Unset: `databases`, which needs no input. */
  profilesDirectory?: string;
  installCommand?: string;
  testCommand?: string;
  toolchain?: ToolchainVersion;
}

interface Study extends Findings {
  project: Project;
  languages: InitLanguage[];
  habits: Habits;
  migrations: Migrations;
  profilesDirectory: string;
  tests: OwnTests;
}

const OTHER_PROFILES_DIRECTORY = 'db-profiles';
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

/** The other servers of a job that has several, unless the tests can be told which one to use. */
function absentEngines(engine: EngineName, assignments: Assignment[], { tests }: Study): EngineName[] {
  const ofJob = [...new Set(tests.calls[0]?.routine.services.map((service) => service.engine))];
  const isChosen = assignments.some(choosesEngine) || Object.keys(tests.envFor(engine)).length > 0;
  const own = chooseFor(engine, ofJob, (each) => each);
  return isChosen || ofJob.length < 2 ? [] : ofJob.filter((other) => other !== own);
}

/** Whether these values tell the tests where the profile's database is. */
function passConnection(values: string[]): boolean {
  return values.some((value) => /\$\{db\.(?!user|pass)/.test(value));
}

/** For tests that reach a server by themselves: the account that they expect, and what CI does before them. */
function serverParts(engine: EngineName, study: Study, isPassed: boolean): ProfilePart[] {
  const { habits, tests, urls } = study;
  const ofCi = tests.calls.flatMap(({ routine }) => routine.services);
  const sources = isPassed ? { services: ofCi, urls: [] } : { services: [...ofCi, ...habits.composeServices], urls };
  const commandLine = [tests.command, ...Object.values(tests.envFor(engine))].join(' ');
  const account = accountFor(engine, { ...sources, commandLine });
  const before = tests.calls.slice(0, 1).flatMap(callsBefore);
  return [account, preparationFor(engine, before, account.keys ?? {}, study.languages)];
}

function proposeProfile(engine: EngineName, study: Study): ProposedProfile {
  const { project, tests, variables } = study;
  const assignments = assignVariables(
    variables,
    engine,
    (other) => project.connectionFor?.(engine, other) ?? '${db.url}',
  );
  const valuesOf = (some: Assignment[]) => [...some.map(({ value }) => value), ...Object.values(tests.envFor(engine))];
  const isPassed = passConnection(valuesOf(assignments));
  const ofServer = project.connectAdvice && isServer(engine) ? serverParts(engine, study, isPassed) : [];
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
  const parts = [...ofServer, ofVariables, ofLanguage, ofMigrations];
  const advice = isReached || ofLanguage.files || !project.connectAdvice ? [] : [project.connectAdvice];
  const getsFile =
    !!ecosystemOf(engine).isPlainFile &&
    !project.ignoresDatabaseFile &&
    passConnection(valuesOf(assignments.filter(({ variable }) => variable.isOfTests)));
  return {
    engine,
    keys: joinKeys(parts),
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

export function propose(
  project: Project | undefined,
  engines: EngineName[],
  files: ProjectFiles,
  repository: ProjectFiles,
  languages: InitLanguage[],
): Proposal {
  const profilesDirectory = hasOtherUse(files, languages) ? OTHER_PROFILES_DIRECTORY : undefined;
  if (!project) {
    const profiles = engines.map((engine) => ({
      engine,
      keys: {},
      files: {},
      isStrict: isServer(engine),
      guessed: [],
      todo: [],
    }));
    const todo = ['Put your test command in the workflow, and make the tests connect to DATABASE_URL.'];
    return { profiles, profilesDirectory, guessed: [], todo };
  }
  const habits = readHabits(files, repository, languages);
  const tests = findOwnTests(project, habits, engines);
  const study = {
    project,
    languages,
    habits,
    migrations: new Migrations(files, languages),
    tests,
    profilesDirectory: profilesDirectory ?? 'databases',
    ...findVariables(files, tests.calls, languages),
  };
  const profiles = engines.map((engine) => proposeProfile(engine, study));
  const [best] = tests.calls;
  const toolchain = project.toolchain?.(best?.routine.inputs ?? {});
  return {
    project,
    toolchain,
    profiles,
    profilesDirectory,
    installCommand: project.installCommand?.(engines, best ? callsBefore(best) : []),
    testCommand: tests.command,
    guessed: joinNotes([tests, project, toolchain ?? {}, ...profiles]).guessed,
    todo: joinNotes([...profiles, tests, project, toolchain ?? {}, { todo: [...files.faults, ...repository.faults] }])
      .todo,
  };
}
