import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ENGINE_NAMES, type EngineName } from '../../engines/registry.ts';
import type { Project } from '../../integrations/init/project.ts';
import { readProject } from '../../integrations/init/read.ts';
import { needsImage, needsLicence, profileText, workflowText } from '../../integrations/init/templates.ts';
import { shellWord } from '../../io/repeat.ts';
import { UsageError } from '../../shared/errors.ts';
import { displayPath, kindOf } from '../../shared/files.ts';
import { didYouMean } from '../../shared/suggest.ts';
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

/** Writes `file`, unless `taken` exists. */
async function create(file: string, text: string, taken: string, cwd: string): Promise<void> {
  if (kindOf(taken)) return print(`kept     ${displayPath(cwd, taken)} (it already exists)`);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, text, { flag: 'wx' });
  print(`created  ${displayPath(cwd, file)}`);
}

function leftToDo(engines: EngineName[], project: Project | undefined): string[] {
  return [
    ...(project?.todo ?? ['Put your test command in the workflow, and make the tests connect to DATABASE_URL.']),
    ...engines.filter(needsImage).map((engine) => `Name an image in the profile ${engine}.`),
    ...engines
      .filter(needsLicence)
      .map(
        (engine) =>
          `Read the licence of ${engine}'s image, then accept it: --accept-license ${engine}, and in the workflow.`,
      ),
  ];
}

function nextCommand(project: Project | undefined, directory: string): string {
  const command = project?.testCommand ?? 'YOUR-TEST-COMMAND';
  // Only a line of shell can start by setting a variable.
  const run = `db-matrix run -- ${/^\w+=/.test(command) ? shellWord(command) : command}`;
  return directory === '.' ? run : `cd ${shellWord(directory)} && ${run}`;
}

export async function init({ args, settings: { root, projectDir, cwd }, log }: Invocation): Promise<void> {
  const project = readProject(projectDir);
  const engines = enginesFor(args, project);
  if (project)
    log.info(`Found ${project.found.join(', ')}${project.javaVersion ? `, Java ${project.javaVersion}` : ''}`);
  if (project?.engines.length) log.info(`It has drivers or settings for ${[...new Set(project.engines)].join(', ')}`);

  for (const engine of engines) {
    const directory = path.join(projectDir, 'databases', engine);
    await create(path.join(directory, 'profile.yml'), profileText(engine, project), directory, cwd);
  }
  const workflow = path.join(root, '.github', 'workflows', 'db-matrix.yml');
  await create(workflow, workflowText(engines, project, displayPath(root, projectDir)), workflow, cwd);

  const todo = leftToDo(engines, project);
  if (todo.length > 0) log.info(['Left to do:', ...todo.map((item) => `  - ${item}`)].join('\n'));
  log.info(`Next: ${nextCommand(project, displayPath(cwd, projectDir))}`);
}
