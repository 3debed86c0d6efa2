import path from 'node:path';
import { stringify } from 'yaml';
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

const SCHEMA = `https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}/schema/profile.schema.json`;
const NO_COMMAND = 'echo "Put your test command in this workflow." && exit 1';

function yamlLines(keys: object): string[] {
  return Object.keys(keys).length > 0 ? stringify(keys, { lineWidth: 0 }).trimEnd().split('\n') : [];
}

export function needsImage(engine: EngineName): boolean {
  return !containerOf(engine).images && (!!ENGINES[engine].container || engine === UNKNOWN_ENGINE);
}

export function needsLicence(engine: EngineName): boolean {
  return !!containerOf(engine).licence;
}

/** One that runs with a container runtime and, where the engine can, without. */
function versionFor(engine: EngineName): string | undefined {
  const withBuild = isNativeEngine(engine) ? nativeOf(engine).versionWithBuild : undefined;
  return withBuild ?? containerOf(engine).version;
}

export function profileText(
  { engine, keys, offeredKeys = {}, isStrict }: ProposedProfile,
  { project }: Proposal,
): string {
  const lines = [`# yaml-language-server: $schema=${SCHEMA}`, `engine: ${engine}`];
  const version = versionFor(engine);
  if (version) lines.push(`version: "${version}"`);
  if (project && !project.usesJdbc) lines.push('dependencies: [] # the tests use no JDBC driver');
  lines.push(...yamlLines(keys), ...yamlLines(offeredKeys).map((line) => `# ${line}`));
  if (isStrict) lines.push('proof: strict # red unless the tests are seen to use this database');
  if (needsImage(engine)) {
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
  const licensed = profiles.map(({ engine }) => engine).filter(needsLicence);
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
