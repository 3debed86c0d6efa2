import path from 'node:path';
import type { TestOptions } from '../run/test-command.ts';
import { UsageError } from '../shared/errors/errors.ts';
import { storeHome } from '../shared/processes/tools.ts';
import { MOST_TESTS, PROOFS } from '../shared/proof.ts';
import { MAX_WORKERS, NATIVE_MODES, type Settings } from '../shared/settings.ts';
import type { Inputs } from './inputs.ts';

const SECONDS_IN_A_DAY = 24 * 60 * 60;
const SECONDS_IN_A_WEEK = 7 * SECONDS_IN_A_DAY;

function readFilterCopy(inputs: Inputs, cwd: string): Settings['filterCopy'] {
  return inputs.pairs('filter-copy').map(([from, value]) => {
    const to = value.trim();
    if (to === '') throw new UsageError(`filter-copy: "${from}" has no target.`, { remedy: 'Write from=to.' });
    const namesDirectory = /[\\/]$/.test(to);
    const target = path.resolve(cwd, to);
    return { from: path.resolve(cwd, from), to: namesDirectory ? target + path.sep : target };
  });
}

/** Reads every shared input, once. Paths start at `cwd`, except `profiles-dir`, which starts at `root`. */
export function readSettings(inputs: Inputs, { root, cwd, env }: Pick<Settings, 'root' | 'cwd' | 'env'>): Settings {
  const here = (file: string) => path.resolve(cwd, file.trim());
  const resourcesTo = inputs.value('resources-to');
  const filterCopy = readFilterCopy(inputs, cwd);
  return {
    root,
    cwd,
    env,
    home: here(storeHome(env)),
    projectDir: here(inputs.value('project-dir') ?? ''),
    profilesDirs: inputs.list('profiles-dir').map((directory) => path.resolve(root, directory)),
    only: inputs.list('only'),
    ignore: inputs.list('ignore'),
    changedSince: inputs.value('changed-since'),
    axes: inputs.yaml('axes'),
    exclude: inputs.yaml('exclude'),
    shards: inputs.whole('shards', 1, 1_000_000),
    properties: Object.fromEntries(inputs.pairs('properties')),
    containers: inputs.oneOf('containers', ['auto', 'always', 'never']),
    native: inputs.oneOf('native', NATIVE_MODES),
    acceptLicense: inputs.list('accept-license'),
    registryMirror: inputs.value('registry-mirror'),
    timeout: inputs.positive('timeout', SECONDS_IN_A_DAY),
    workers: inputs.whole('workers', 0, MAX_WORKERS),
    migrate: inputs.value('migrate'),
    wait: inputs.boolean('wait'),
    tune: inputs.boolean('tune'),
    reuseInit: inputs.boolean('reuse-init'),
    modifyExternal: inputs.boolean('modify-external'),
    allocate: inputs.list('allocate'),
    allocatorUrl: inputs.value('allocator-url'),
    allocatorRequestee: inputs.value('allocator-requestee') ?? '',
    allocatorUrlPostfix: Object.fromEntries(inputs.pairs('allocator-url-postfix')),
    repositories: inputs.list('repositories'),
    cache: inputs.boolean('cache'),
    augment: inputs.list('augment').map(here),
    filterCopy,
    resourcesTo: resourcesTo && here(resourcesTo),
    extend: inputs.value('extend'),
    integrate: inputs.boolean('integrate'),
    exportEnv: inputs.boolean('export-env'),
  };
}

/** The inputs that say how a test command is run and judged. */
export function readTestInputs(inputs: Inputs): TestOptions {
  return {
    reports: inputs.list('reports'),
    keep: inputs.list('keep'),
    proof: inputs.oneOf('proof', PROOFS),
    minTests: inputs.whole('min-tests', 0, MOST_TESTS),
    testTimeout: inputs.positive('test-timeout', SECONDS_IN_A_WEEK),
  };
}
