import path from 'node:path';
import { UsageError } from '../shared/errors.ts';
import type { Environment, Settings } from '../shared/settings.ts';
import { userHome } from '../shared/tools.ts';

export interface InputSpec {
  /** A `list` is split at commas and lines; `lines` holds one `key=value` on each. */
  kind: 'value' | 'boolean' | 'list' | 'lines';
  help: string;
  /** What the CLI's help calls the value. */
  label?: string;
  fallback?: string;
}

/** The inputs that the actions and the CLI share. */
export const INPUTS = {
  'project-dir': { kind: 'value', label: 'dir', fallback: '.', help: 'the project whose profiles are used' },
  'profiles-dir': { kind: 'list', label: 'dirs', help: 'more directories of profiles, from the repository root' },
  only: { kind: 'list', label: 'names', help: 'only these profiles: names or globs' },
  ignore: { kind: 'list', label: 'names', help: 'not these profiles: names, globs or "all"' },
  'changed-since': { kind: 'value', label: 'ref', help: "where only profiles' own files changed, only those profiles" },
  properties: { kind: 'lines', label: 'key=value', help: "a property over the profile's" },
  containers: { kind: 'value', label: 'mode', fallback: 'auto', help: 'auto, always or never' },
  'accept-license': {
    kind: 'list',
    label: 'names',
    help: 'engines or profiles whose image licence you accept, or "all"',
  },
  'registry-mirror': { kind: 'value', label: 'host', help: "a registry to pull Docker Hub's images from" },
  timeout: { kind: 'value', label: 'seconds', help: 'how long to wait for the database' },
  wait: { kind: 'boolean', fallback: 'true', help: 'wait until the database is ready' },
  tune: { kind: 'boolean', fallback: 'true', help: 'keep data in memory, with durability off' },
  'reuse-init': {
    kind: 'boolean',
    fallback: 'false',
    help: "keep the image's first-run initialisation as a local image",
  },
  'modify-external': { kind: 'boolean', fallback: 'false', help: 'let init and reset change an external database' },
  allocate: { kind: 'list', label: 'names', help: 'profiles that get their database from the allocator, or "all"' },
  'allocator-url': { kind: 'value', label: 'url', help: "the allocator's address" },
  'allocator-requestee': { kind: 'value', label: 'name', fallback: 'hibernate', help: 'who asks the allocator' },
  'allocator-url-postfix': {
    kind: 'lines',
    label: 'name=postfix',
    help: "text to append to a profile's allocated URL",
  },
  repositories: { kind: 'list', label: 'urls', help: "Maven repositories: only these and the profile's own" },
  cache: { kind: 'boolean', fallback: 'true', help: "use GitHub's cache for drivers; only an action has it" },
  augment: { kind: 'list', label: 'files', help: 'properties files to lay the profile over' },
  'filter-copy': { kind: 'lines', label: 'from=to', help: 'copy a file or tree, replacing @key@ and ${key}' },
  'resources-to': { kind: 'value', label: 'dir', help: "a directory to copy the profile's resources into" },
  extend: { kind: 'value', label: 'command', help: 'a shell command to run with the resolved profile' },
  integrate: { kind: 'boolean', fallback: 'true', help: 'hand the profile to Gradle and Maven' },
  'export-env': { kind: 'boolean', fallback: 'true', help: "set the DB_ variables and the profile's own" },
} satisfies Record<string, InputSpec>;

export type InputName = keyof typeof INPUTS;

export const specOf = (name: string): InputSpec | undefined => INPUTS[name as InputName];

/** An input's text, or each use of a repeated flag. */
export type InputSource = (name: string) => string | string[] | undefined;

/** Reads inputs by their kind, and refuses what does not fit. */
export function inputReader(source: InputSource) {
  const uses = (name: string) => [source(name) ?? []].flat();
  const wrong = (name: string, text: string, expected: string) =>
    new UsageError(`${name}: "${text}" is not ${expected}.`, { remedy: 'Correct the value.' });
  const value = (name: string) => uses(name).at(-1)?.trim() || specOf(name)?.fallback;
  return {
    value,
    /** A comma inside `{…}` belongs to a glob. */
    list: (name: string) =>
      uses(name)
        .flatMap((text) => text.split(/[\r\n]|,(?![^{}]*\})/))
        .map((item) => item.trim())
        .filter(Boolean),
    oneOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
      const text = value(name) ?? '';
      const choice = choices.find((each) => each === text.toLowerCase());
      if (!choice) throw wrong(name, text, choices.join(' or '));
      return choice;
    },
    boolean(name: string): boolean {
      return this.oneOf(name, ['true', 'false']) === 'true';
    },
    positive(name: string, most: number): number | undefined {
      const text = value(name);
      if (text && !(Number(text) > 0 && Number(text) <= most))
        throw wrong(name, text, `a number above 0, up to ${most}`);
      return text ? Number(text) : undefined;
    },
    pairs(name: string): [string, string][] {
      const lines = uses(name).flatMap((text) => text.split(/\r\n|[\r\n]/));
      return lines.flatMap((line, index) => {
        if (/^\s*(#|$)/.test(line)) return [];
        const [, key, rest] = /^\s*([^=\s][^=]*?)\s*=\s*(.*)$/s.exec(line) ?? [];
        // The line is not shown, since it may be a secret.
        if (!key)
          throw new UsageError(`${name}: line ${index + 1} has no "=" after a name.`, {
            remedy: 'Write one key=value on each line.',
          });
        return [[key, rest ?? ''] as [string, string]];
      });
    },
  };
}

export type Inputs = ReturnType<typeof inputReader>;

function defaultHome(env: Environment): string {
  const caches = process.platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  return path.join(caches || path.join(userHome(env), '.cache'), 'db-matrix');
}

const DAY = 24 * 60 * 60;

/** Reads every shared input, once. Paths start at `cwd`, but for `profiles-dir`, which starts at `root`. */
export function readSettings(inputs: Inputs, { root, cwd, env }: Pick<Settings, 'root' | 'cwd' | 'env'>): Settings {
  const here = (file: string) => path.resolve(cwd, file.trim());
  const resourcesTo = inputs.value('resources-to');
  const filterCopy = inputs.pairs('filter-copy').map(([from, to]) => {
    if (to.trim() === '') throw new UsageError(`filter-copy: "${from}" has no target.`, { remedy: 'Write from=to.' });
    return { from: here(from), to: here(to) + (/[\\/]\s*$/.test(to) ? path.sep : '') };
  });
  return {
    root,
    cwd,
    env,
    home: here(env.DB_MATRIX_HOME || defaultHome(env)),
    projectDir: here(inputs.value('project-dir') ?? ''),
    profilesDirs: inputs.list('profiles-dir').map((directory) => path.resolve(root, directory)),
    only: inputs.list('only'),
    ignore: inputs.list('ignore'),
    changedSince: inputs.value('changed-since'),
    properties: Object.fromEntries(inputs.pairs('properties')),
    containers: inputs.oneOf('containers', ['auto', 'always', 'never']),
    acceptLicense: inputs.list('accept-license'),
    registryMirror: inputs.value('registry-mirror'),
    timeout: inputs.positive('timeout', DAY),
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
