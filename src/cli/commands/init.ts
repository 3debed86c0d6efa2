import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ENGINE_NAMES, type EngineName } from '../../engines/registry.ts';
import { shellWord } from '../../io/repeat.ts';
import { loadInitLanguages, readProject } from '../../languages/read-project.ts';
import { defaultBranches } from '../../scaffold/branches.ts';
import { ProjectFiles } from '../../scaffold/files.ts';
import { limitOnOtherRunners } from '../../scaffold/other-runners.ts';
import type { Project } from '../../scaffold/project.ts';
import { type Proposal, propose } from '../../scaffold/proposal.ts';
import { needsImage, needsLicence, profileText, workflowText } from '../../scaffold/templates.ts';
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

function enginesFor(typed: string[], project: Project | undefined): EngineName[] {
  const engines = typed.length > 0 ? typed.map(engineNamed) : (project?.engines ?? []);
  if (engines.length > 0) return [...new Set(engines)];
  throw new UsageError("No engine is named, and the project's files name no database driver.", {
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

function leftToDo(engines: EngineName[], { todo }: Proposal): string[] {
  return [
    ...todo,
    ...engines.filter(needsImage).map((engine) => `Name an image in the profile ${engine}.`),
    ...engines
      .filter(needsLicence)
      .map(
        (engine) =>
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
  const engines = enginesFor(args, project);
  const repository = root === projectDir ? files : new ProjectFiles(root);
  const proposal = propose(project, engines, files, repository, await loadInitLanguages());
  const toolchain = proposal.toolchain ? `, ${proposal.toolchain.title} ${proposal.toolchain.version}` : '';
  if (project) log.info(`Found ${project.found.join(', ')}${toolchain}`);
  if (project?.engines.length) log.info(`It has drivers or settings for ${[...new Set(project.engines)].join(', ')}`);

  for (const profile of proposal.profiles) {
    const directory = path.join(projectDir, proposal.profilesDirectory ?? 'databases', profile.engine);
    const texts = Object.entries({ 'profile.yml': profileText(profile, proposal), ...profile.files });
    await create(
      texts.map(([name, text]) => [path.join(directory, name), text]),
      directory,
      cwd,
    );
  }
  const workflow = path.join(root, '.github', 'workflows', 'db-matrix.yml');
  const inRepository = displayPath(root, projectDir);
  const branches = await defaultBranches(root, env);
  await create([[workflow, workflowText(proposal, inRepository, branches)]], workflow, cwd);

  const todo = leftToDo(engines, proposal);
  if (proposal.guessed.length > 0) log.info(listed('Guessed:', proposal.guessed));
  if (todo.length > 0) log.info(listed('Left to do:', todo));
  for (const limit of engines.flatMap((engine) => limitOnOtherRunners(engine) ?? [])) log.info(`Note: ${limit}`);
  log.info(`Next: ${nextCommand(proposal, displayPath(cwd, projectDir), inRepository)}`);
}
