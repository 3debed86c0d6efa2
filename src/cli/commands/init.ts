import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ENGINE_NAMES, type EngineName } from '../../engines/registry.ts';
import { shellWord } from '../../io/repeat.ts';
import { loadInitLanguages, readProject } from '../../languages/read-project.ts';
import { defaultBranches } from '../../scaffold/branches.ts';
import { ProjectFiles } from '../../scaffold/files.ts';
import { limitOnOtherRunners } from '../../scaffold/other-runners.ts';
import { type Proposal, propose } from '../../scaffold/proposal.ts';
import { type Survey, survey } from '../../scaffold/survey.ts';
import { companionText, lacksImage, needsLicence, profileText, workflowText } from '../../scaffold/templates.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { didYouMean } from '../../shared/errors/suggest.ts';
import { displayPath, kindOf } from '../../shared/files/fs.ts';
import { type Invocation, print } from '../command.ts';

function engineNamed(typed: string): EngineName {
  const engine = ENGINE_NAMES.find((name) => name === typed.toLowerCase());
  if (engine) return engine;
  throw new UsageError(`"${typed}" is not an engine.`, {
    remedy: didYouMean(typed, ENGINE_NAMES) ?? `The engines are ${ENGINE_NAMES.join(', ')}.`,
  });
}

function enginesFor(typed: string[], { project, services }: Survey): EngineName[] {
  const engines = typed.length > 0 ? typed.map(engineNamed) : services.engines(project?.engines ?? []);
  if (engines.length > 0) return [...new Set(engines)];
  throw new UsageError("No engine is named, and the project's files name no database driver or service.", {
    remedy: `Name some: db-matrix init postgresql mysql. The engines are ${ENGINE_NAMES.join(', ')}.`,
  });
}

/** Writes the files, unless `taken` exists. */
async function create(files: [file: string, text: string][], taken: string, cwd: string): Promise<void> {
  if (kindOf(taken)) return print(`kept     ${displayPath(cwd, taken)} (it already exists)`);
  for (const [file, text] of files) {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, text, { flag: 'wx' });
    print(`created  ${displayPath(cwd, file)}`);
  }
}

function leftToDo({ todo, profiles }: Proposal): string[] {
  return [
    ...todo,
    ...profiles.filter(lacksImage).map(({ engine }) => `Name an image in the profile ${engine}.`),
    ...profiles
      .filter(needsLicence)
      .map(
        ({ engine }) =>
          `Read the licence of ${engine}'s image, then accept it: --accept-license ${engine}, and in the workflow.`,
      ),
  ];
}

/** `directory` is the project's from here, and `inRepository` from the root. */
function nextCommand({ testCommand, profilesDirectory }: Proposal, directory: string, inRepository: string): string {
  const command = testCommand ?? 'YOUR-TEST-COMMAND';
  const flags = profilesDirectory
    ? ` --profiles-dir ${shellWord(path.posix.join(inRepository, profilesDirectory))}`
    : '';
  const needsOwnShell = /^\w+=|[$&|;]/.test(command);
  const run = `db-matrix run${flags} -- ${needsOwnShell ? shellWord(command) : command}`;
  return directory === '.' ? run : `cd ${shellWord(directory)} && ${run}`;
}

function listed(heading: string, items: string[]): string {
  return [heading, ...items.map((item) => `  - ${item}`)].join('\n');
}

export async function init({ args, settings: { root, projectDir, cwd, env }, log }: Invocation): Promise<void> {
  const files = new ProjectFiles(projectDir, root);
  const project = await readProject(files);
  const repository = root === projectDir ? files : new ProjectFiles(root);
  const found = survey({ project, files, repository, languages: await loadInitLanguages() }, args.length === 0);
  const engines = enginesFor(args, found);
  const proposal = propose(found, engines);
  const toolchain = proposal.toolchain ? `, ${proposal.toolchain.title} ${proposal.toolchain.version}` : '';
  if (project) log.info(`Found ${project.found.join(', ')}${toolchain}`);
  if (project?.engines.length) log.info(`It has drivers or settings for ${[...new Set(project.engines)].join(', ')}`);

  const createProfile = (name: string, text: string, otherFiles: Record<string, string> = {}) => {
    const directory = path.join(projectDir, proposal.profilesDirectory ?? 'databases', name);
    const texts = Object.entries({ 'profile.yml': text, ...otherFiles });
    return create(
      texts.map(([file, content]) => [path.join(directory, file), content]),
      directory,
      cwd,
    );
  };
  for (const profile of proposal.profiles)
    await createProfile(profile.engine, profileText(profile, proposal), profile.files);
  for (const companion of proposal.companions) await createProfile(companion.name, companionText(companion));
  const workflow = path.join(root, '.github', 'workflows', 'db-matrix.yml');
  const inRepository = displayPath(root, projectDir);
  const branches = await defaultBranches(root, env);
  await create([[workflow, workflowText(proposal, inRepository, branches)]], workflow, cwd);

  const todo = leftToDo(proposal);
  if (proposal.guessed.length > 0) log.info(listed('Guessed:', proposal.guessed));
  if (todo.length > 0) log.info(listed('Left to do:', todo));
  const notes = [
    ...engines.map((engine) => found.services.offerFor(engine)),
    ...proposal.profiles.map(limitOnOtherRunners),
  ];
  for (const note of new Set(notes.filter(Boolean))) log.info(`Note: ${note}`);
  log.info(`Next: ${nextCommand(proposal, displayPath(cwd, projectDir), inRepository)}`);
}
