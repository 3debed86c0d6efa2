import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { UsageError } from '../../core/errors.ts';
import { displayPath, kindOf } from '../../core/files.ts';
import { didYouMean } from '../../core/suggest.ts';
import { containerOf, ENGINE_NAMES, ENGINES, type EngineName } from '../../engines/registry.ts';
import { MAJOR_TAG, REPOSITORY } from '../../project.ts';
import { type Invocation, print } from '../command.ts';

/** The first file that a project has says how its tests run. */
const TEST_COMMANDS = [
  ['gradlew', './gradlew test'],
  ['mvnw', './mvnw -B verify'],
  ['pom.xml', 'mvn -B verify'],
  ['build.gradle', 'gradle test'],
  ['build.gradle.kts', 'gradle test'],
  ['package.json', 'npm ci && npm test'],
] as const;

function engineNamed(typed: string): EngineName {
  const engine = ENGINE_NAMES.find((name) => name === typed.toLowerCase());
  if (engine) return engine;
  throw new UsageError(`"${typed}" is not an engine.`, {
    remedy: didYouMean(typed, ENGINE_NAMES) ?? `The engines are ${ENGINE_NAMES.join(', ')}.`,
  });
}

function profileText(engine: EngineName): string {
  const { version, image } = containerOf(engine);
  const needsImage = !image && (ENGINES[engine].container || engine === 'generic');
  return [
    `# yaml-language-server: $schema=https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}/schema/profile.schema.json`,
    `engine: ${engine}`,
    ...(version ? [`version: "${version}"`] : []),
    ...(needsImage
      ? [
          '# db-matrix has no image for this engine. Name yours, and its URL:',
          '# image: registry/name:tag',
          '# url: jdbc:...',
        ]
      : []),
    '',
  ].join('\n');
}

function workflowText(engines: EngineName[], project: string, command: string | undefined): string {
  const licensed = engines.filter((engine) => containerOf(engine).licence);
  const inputs = [
    `test-command: ${command ?? 'echo "Put your test command in this workflow." && exit 1'}`,
    ...(command?.startsWith('npm') ? [] : ['java-version: "21"']),
    ...(project === '.'
      ? []
      : ['project-dir', 'working-directory'].map((name) => `${name}: ${JSON.stringify(project)}`)),
    ...(licensed.length > 0
      ? ['# Read the licence of each of these images, then accept it here:', `# accept-license: ${licensed.join(', ')}`]
      : []),
  ];
  return `name: Databases
on: [push, pull_request]
permissions:
  contents: read
jobs:
  databases:
    uses: ${REPOSITORY}/.github/workflows/db-matrix.yml@${MAJOR_TAG}
    with:
${inputs.map((line) => `      ${line}\n`).join('')}`;
}

export async function init({ args, settings: { root, projectDir, cwd }, log }: Invocation): Promise<void> {
  const engines = [...new Set(args.map(engineNamed))];
  const command = TEST_COMMANDS.find(([file]) => kindOf(path.join(projectDir, file)))?.[1];
  const create = async (file: string, text: string, taken: string) => {
    if (kindOf(taken)) return print(`kept     ${displayPath(cwd, taken)} (it already exists)`);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, text, { flag: 'wx' });
    print(`created  ${displayPath(cwd, file)}`);
  };
  for (const engine of engines) {
    const directory = path.join(projectDir, 'databases', engine);
    await create(path.join(directory, 'profile.yml'), profileText(engine), directory);
  }
  const workflow = path.join(root, '.github', 'workflows', 'db-matrix.yml');
  await create(workflow, workflowText(engines, displayPath(root, projectDir), command), workflow);
  log.info(`Next: db-matrix run -- ${command?.replace('npm ci && ', '') ?? 'YOUR-TEST-COMMAND'}`);
}
