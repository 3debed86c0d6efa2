import path from 'node:path';
import { Document, isSeq, stringify } from 'yaml';
import {
  containerOf,
  ENGINES,
  type EngineName,
  isNativeEngine,
  nativeOf,
  UNKNOWN_ENGINE,
} from '../engines/registry.ts';
import { MAJOR_TAG, REPOSITORY } from '../shared/release.ts';
import type { Proposal, ProposedProfile } from './proposal.ts';
import type { Companion } from './services/companions.ts';

const SCHEMA_LINE = `# yaml-language-server: $schema=https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}/schema/profile.schema.json`;
const NO_COMMAND = 'echo "Put your test command in this workflow." && exit 1';

function yamlLines(keys: object): string[] {
  if (Object.values(keys).every((value) => value === undefined)) return [];
  const document = new Document(keys);
  for (const list of [document.get('versions'), document.get('with')]) if (isSeq(list)) list.flow = true;
  return document.toString({ lineWidth: 0, flowCollectionPadding: false }).trimEnd().split('\n');
}

export function needsImage(engine: EngineName): boolean {
  return !containerOf(engine).images && (!!ENGINES[engine].container || engine === UNKNOWN_ENGINE);
}

export function lacksImage({ engine, server }: ProposedProfile): boolean {
  return needsImage(engine) && !server.image && !server.compose;
}

export function needsLicence({ engine }: ProposedProfile): boolean {
  return !!containerOf(engine).licence;
}

/** One that runs with a container runtime and, where the engine can, without. */
function versionFor(engine: EngineName): string | undefined {
  const withBuild = isNativeEngine(engine) ? nativeOf(engine).versionWithBuild : undefined;
  return withBuild ?? containerOf(engine).version;
}

export function companionText({ keys = { companion: true } }: Companion): string {
  return `${[SCHEMA_LINE, ...yamlLines(keys)].join('\n')}\n`;
}

export function profileText(profile: ProposedProfile, { project }: Proposal): string {
  const { engine, server, keys, offeredKeys = {}, isStrict } = profile;
  const lines = [SCHEMA_LINE, `engine: ${engine}`];
  const { version = versionFor(engine), ...otherKeys } = server;
  if (version && !server.versions && !server.image && !server.compose) lines.push(`version: "${version}"`);
  lines.push(...yamlLines(otherKeys));
  if (project && !project.usesJdbc) lines.push('dependencies: [] # the tests use no JDBC driver');
  lines.push(...yamlLines(keys), ...yamlLines(offeredKeys).map((line) => `# ${line}`));
  if (isStrict) lines.push('proof: strict # red unless the tests are seen to use this database');
  if (lacksImage(profile)) {
    lines.push('# db-matrix has no image for this engine. Name yours, and its URL:');
    lines.push('# image: registry/name:tag', '# url: jdbc:...');
  }
  return `${lines.join('\n')}\n`;
}

/** GitHub reads each name as a pattern. */
function branchFilter(branches: string[]): string {
  const patterns = branches.map((name) => name.replace(/[!+]/g, '\\$&'));
  return stringify(patterns, { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 }).trimEnd();
}

/** `directory` is the project's, from the repository's root. A push runs it only on `branches`; others have pull requests. */
export function workflowText(proposal: Proposal, directory: string, branches: string[]): string {
  const { toolchain, profiles, profilesDirectory, installCommand, testCommand } = proposal;
  const inputs: Record<string, string> = {};
  if (installCommand) inputs['build-command'] = installCommand;
  inputs['test-command'] = testCommand ?? NO_COMMAND;
  if (profilesDirectory) inputs['profiles-dir'] = path.posix.join(directory, profilesDirectory);
  Object.assign(inputs, toolchain?.inputs);
  if (directory !== '.') {
    inputs['project-dir'] = directory;
    inputs['working-directory'] = directory;
  }
  const lines = yamlLines(inputs);
  const licensed = profiles.filter(needsLicence).map(({ engine }) => engine);
  if (licensed.length > 0) {
    lines.push('# Read the licence of each of these images, then accept it here:');
    lines.push(`# accept-license: ${licensed.join(', ')}`);
  }
  return `name: Databases
on:
  push:
    branches: ${branchFilter(branches)}
  pull_request:
  merge_group:
# A new push to a pull request cancels its run.
concurrency:
  group: \${{ github.workflow }}-\${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true
permissions:
  contents: read
jobs:
  databases:
    uses: ${REPOSITORY}/.github/workflows/db-matrix.yml@${MAJOR_TAG}
    with:
${lines.map((line) => `      ${line}\n`).join('')}`;
}
