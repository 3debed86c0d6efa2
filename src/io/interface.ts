// The one table of inputs and outputs. "npm run bundle" generates the action.yml files from it, the repeated
// blocks of the workflow and the manual's tables. The CLI makes its flags from it.

import { TOOLCHAIN_OUTPUTS, TOOLCHAINS_IN_WORDS } from '../languages/toolchains.ts';

export type ActionName = 'scan' | 'setup' | 'run' | 'report';

/** The groups of inputs with their headings, in the order of docs/reference/workflow.md. */
export const INPUT_GROUPS = {
  main: 'The inputs that most people need',
  jobs: 'Jobs and runners',
  selection: 'Which profiles run',
  parallel: 'More jobs, and tests side by side',
  server: 'Starting the server',
  external: 'Databases that run elsewhere',
  downloads: 'Downloads',
  connection: 'Handing the connection to the build',
  verdict: 'Results and the verdict',
};

export type InputGroup = keyof typeof INPUT_GROUPS;

export interface Described {
  /** In Markdown. */
  description: string;
  /** The default. */
  fallback?: string;
  required?: boolean;
}

/** An input that the actions, the workflow and the CLI all have, with one meaning. */
export interface InputSpec extends Described {
  /** The actions that take it. The CLI's `up` takes those of `setup`, and its `run` takes all. */
  of: ActionName[];
  /** Where the manual lists it. */
  group: InputGroup;
  /** A `list` is split at commas and lines; `lines` holds one `key=value` on each. */
  kind: 'value' | 'boolean' | 'list' | 'lines';
  /** What the CLI's help calls the value. */
  label?: string;
  /** The workflow gives it only to the set-up that follows `build-command`, which could undo it. */
  afterBuild?: boolean;
  /** It chooses profiles, belongs to one machine or may hold a credential, so the command that repeats a run lacks it. */
  notRepeated?: boolean;
}

export const INPUTS = {
  'project-dir': {
    of: ['scan', 'setup'],
    group: 'selection',
    kind: 'value',
    label: 'dir',
    fallback: '.',
    description:
      "The project's directory, if it is not the repository's root. The profiles of its parent directories are used too.",
  },
  'profiles-dir': {
    of: ['scan', 'setup'],
    group: 'selection',
    kind: 'list',
    label: 'dirs',
    description:
      "Where else to look for profiles, besides `databases/`. Directories or globs, from the repository's root.",
  },
  only: {
    of: ['scan'],
    group: 'selection',
    kind: 'list',
    label: 'names',
    description:
      'Run only these profiles, by name or glob. Letter case does not matter. A name that matches nothing is an error.',
    notRepeated: true,
  },
  ignore: {
    of: ['scan'],
    group: 'selection',
    kind: 'list',
    label: 'names',
    description: 'Skip these profiles, or `all` of them, even if `only` names them.',
    notRepeated: true,
  },
  'changed-since': {
    of: ['scan'],
    group: 'selection',
    kind: 'value',
    label: 'ref',
    description:
      'Saves time on a change that touches only profiles: if nothing else has changed since this git ref, only the changed profiles run. Needs the full history.',
    notRepeated: true,
  },
  axes: {
    of: ['scan'],
    group: 'parallel',
    kind: 'value',
    label: 'yaml',
    description:
      'What else to vary besides the database, as a YAML map of lists: `node: [22, 24]`. The tests find the value in `DB_AXIS_NODE`. ' +
      `The workflow installs ${TOOLCHAINS_IN_WORDS}, and takes \`os\` as the runner.`,
    notRepeated: true,
  },
  exclude: {
    of: ['scan'],
    group: 'parallel',
    kind: 'value',
    label: 'yaml',
    description: 'The combinations to leave out, as a YAML list of maps: `- { profile: mysql, node: 22 }`. Globs work.',
    notRepeated: true,
  },
  shards: {
    of: ['scan'],
    group: 'parallel',
    kind: 'value',
    label: 'count',
    description:
      "Split the tests of each database into this many jobs. Your test runner picks its share from `DB_SHARD` (from 1) and `DB_SHARDS`. A profile's own `shards` wins.",
    notRepeated: true,
  },
  properties: {
    of: ['setup'],
    group: 'connection',
    kind: 'lines',
    label: 'key=value',
    description: "Properties that override the profile's own, as `key=value` lines.",
  },
  containers: {
    of: ['setup'],
    group: 'server',
    kind: 'value',
    label: 'mode',
    fallback: 'auto',
    description:
      'When to start a server. `auto`: if the profile has no URL, or one on localhost. `always`: also in place of a server on another host. `never`: connect to one that is already running.',
  },
  native: {
    of: ['setup'],
    group: 'server',
    kind: 'value',
    label: 'mode',
    fallback: 'auto',
    description:
      "When to run PostgreSQL, MariaDB or MySQL without a container. `auto`: where Docker and Podman cannot run it. Or `always`, or `never`. A profile's own `native` wins.",
  },
  'accept-license': {
    of: ['setup'],
    group: 'main',
    kind: 'list',
    label: 'names',
    description:
      "Some images, such as SQL Server's, start only if you accept their licence. Name those engines or profiles here, or `all`.",
  },
  'registry-mirror': {
    of: ['setup'],
    group: 'downloads',
    kind: 'value',
    label: 'host',
    description: 'A registry to pull images from in place of Docker Hub.',
    notRepeated: true,
  },
  timeout: {
    of: ['setup'],
    group: 'server',
    kind: 'value',
    label: 'seconds',
    description:
      'How many seconds to wait for the database to be ready, or for the allocator to answer. Each engine has its own default.',
  },
  migrate: {
    of: ['setup'],
    group: 'parallel',
    kind: 'value',
    label: 'command',
    description:
      "A shell command that makes the schema, once, after `init` and the build. Each copy of the database has what it leaves. A profile's own `migrate` wins.",
  },
  workers: {
    of: ['setup'],
    group: 'parallel',
    kind: 'value',
    label: 'count',
    description:
      "Make this many copies of the database, so that each test process has its own. A profile's own `workers` wins.",
  },
  wait: {
    of: ['setup'],
    group: 'server',
    kind: 'boolean',
    fallback: 'true',
    description:
      'Whether to wait until the database is ready. With `false` you can build meanwhile; then set the same profile up again, to wait for it.',
    notRepeated: true,
  },
  tune: {
    of: ['setup'],
    group: 'server',
    kind: 'boolean',
    fallback: 'true',
    description: 'Make the server faster by keeping its data in memory and not syncing to disk.',
  },
  'reuse-init': {
    of: ['setup'],
    group: 'server',
    kind: 'boolean',
    fallback: 'false',
    description: 'Make later starts on this machine faster, by saving the freshly initialised server as a local image.',
  },
  'modify-external': {
    of: ['setup'],
    group: 'external',
    kind: 'boolean',
    fallback: 'false',
    description:
      'Allow `init`, `migrate`, `reset`, `workers` and `fresh` to change a database that db-matrix did not start.',
  },
  allocate: {
    of: ['setup'],
    group: 'external',
    kind: 'list',
    label: 'names',
    description:
      'The profiles that lease their database from an allocator (a service with a pool of databases), or `all`.',
  },
  'allocator-url': {
    of: ['setup'],
    group: 'external',
    kind: 'value',
    label: 'url',
    description: "The allocator's address.",
    notRepeated: true,
  },
  'allocator-requestee': {
    of: ['setup'],
    group: 'external',
    kind: 'value',
    label: 'name',
    fallback: 'hibernate',
    description: 'The name under which the database is leased.',
  },
  'allocator-url-postfix': {
    of: ['setup'],
    group: 'external',
    kind: 'lines',
    label: 'name=postfix',
    description: "Text to append to a leased database's URL, as `profile=text` lines.",
  },
  repositories: {
    of: ['setup'],
    group: 'downloads',
    kind: 'list',
    label: 'urls',
    description:
      "The Maven repositories to download drivers and native servers from, in place of those that your build uses. A profile's own are still asked first.",
    notRepeated: true,
  },
  cache: {
    of: ['setup'],
    group: 'downloads',
    kind: 'boolean',
    fallback: 'true',
    description:
      "Keep downloads in GitHub's cache: drivers, native servers and, in the workflow, your project's dependencies.",
    notRepeated: true,
  },
  augment: {
    of: ['setup'],
    group: 'connection',
    kind: 'list',
    label: 'files',
    description: "Properties files to write the profile's properties into. They are restored afterwards.",
    afterBuild: true,
  },
  'filter-copy': {
    of: ['setup'],
    group: 'connection',
    kind: 'lines',
    label: 'from=to',
    description:
      "Files or directories to copy, as `from=to` lines. In the copies, `@key@` and `${key}` become the profile's properties.",
    afterBuild: true,
  },
  'resources-to': {
    of: ['setup'],
    group: 'connection',
    kind: 'value',
    label: 'dir',
    description: "A directory to copy the profile's resources into.",
    afterBuild: true,
  },
  extend: {
    of: ['setup'],
    group: 'connection',
    kind: 'value',
    label: 'command',
    description: 'A shell command to run during set-up, with the connection in its variables.',
    afterBuild: true,
  },
  integrate: {
    of: ['setup'],
    group: 'connection',
    kind: 'boolean',
    fallback: 'true',
    description: "Make the tests of Maven and Gradle use the profile's database, with no change to the build.",
  },
  'export-env': {
    of: ['setup'],
    group: 'connection',
    kind: 'boolean',
    fallback: 'true',
    description: "Set `DATABASE_URL`, the `DB_` variables and the profile's `env` for the commands that follow.",
  },
  reports: {
    of: ['run'],
    group: 'verdict',
    kind: 'list',
    label: 'globs',
    description:
      'Where your test reports are, as globs from the working directory. If none matches, the run fails. By default, every report that the command writes is found.',
  },
  keep: {
    of: ['run'],
    group: 'verdict',
    kind: 'list',
    label: 'globs',
    description:
      'More files to keep with the results, such as coverage, as globs from the working directory. Only those that the job has written.',
    notRepeated: true,
  },
  proof: {
    of: ['setup', 'run'],
    group: 'verdict',
    kind: 'value',
    label: 'mode',
    fallback: 'auto',
    description:
      "How strictly to check that the tests used the database. `auto`: fail if they clearly did not. `strict`: fail unless they clearly used it, and no other. `off`: no check. A profile's own `proof` wins.",
  },
  'min-tests': {
    of: ['setup', 'run'],
    group: 'verdict',
    kind: 'value',
    label: 'count',
    description:
      "Fail if the reports of a database show fewer tests than this, skipped ones aside. A profile's own `min-tests` wins.",
  },
  'test-timeout': {
    of: ['run'],
    group: 'verdict',
    kind: 'value',
    label: 'seconds',
    description: 'Stop the test command after this many seconds, and fail. The reports that it has written are kept.',
  },
} satisfies Record<string, InputSpec>;

/** The group of each input that only the workflow has. The workflow's own file declares these. */
export const WORKFLOW_INPUT_GROUPS: Record<string, InputGroup> = {
  'test-command': 'main',
  'build-command': 'main',
  variables: 'main',
  'working-directory': 'main',
  'java-version': 'main',
  'unit-command': 'jobs',
  'setup-command': 'jobs',
  'runs-on': 'jobs',
  'max-parallel': 'jobs',
  'fail-fast': 'jobs',
  'timeout-minutes': 'jobs',
  submodules: 'jobs',
  lfs: 'jobs',
  annotations: 'verdict',
};

export type InputName = keyof typeof INPUTS;

export function specOf(name: string): InputSpec | undefined {
  return Object.hasOwn(INPUTS, name) ? INPUTS[name as InputName] : undefined;
}

/** The names of the shared inputs that any of these actions takes. */
export function inputsOf(...actions: ActionName[]): InputName[] {
  const names = Object.keys(INPUTS) as InputName[];
  return names.filter((name) => specOf(name)?.of.some((action) => actions.includes(action)));
}

interface ActionSpec {
  name: string;
  description: string;
  /** Those that it has beside the shared ones. */
  inputs: Record<string, Described>;
  outputs: Record<string, string>;
}

export const ACTIONS: Record<ActionName, ActionSpec> = {
  scan: {
    name: 'db-matrix',
    description:
      "Find a repository's database profiles and emit a job matrix, so that one test suite runs on every database.",
    inputs: {
      'working-directory': {
        description: 'Where to start looking for the version files of toolchains.',
        fallback: '.',
      },
    },
    outputs: {
      matrix:
        'The matrix for `fromJson`. Each job has `id`, `profile`, `engine`, `source` and `allow-failure`, and a key for each axis.',
      profiles: 'The names, as a JSON array.',
      count: 'The number of selected profiles.',
      'has-profiles': '`true` or `false`. GitHub refuses an empty matrix, so test this first.',
      ...TOOLCHAIN_OUTPUTS,
      'cache-paths': "The directories in which the project's package managers keep their downloads.",
    },
  },
  setup: {
    name: 'db-matrix setup',
    description: "Start a profile's database, fetch its JDBC drivers and hand the connection to the build.",
    inputs: {
      profile: {
        description:
          'The profile to set up. If empty, the `defaultProfile` in `build.gradle`; if there is none, nothing is done.',
      },
      env: { description: 'Secret variables, as `KEY=value` lines. They are masked, and set for the rest of the job.' },
    },
    outputs: {
      profile: "The profile's name (`DB_PROFILE`).",
      engine: 'Its engine (`DB_ENGINE`).',
      'jdbc-url': 'The JDBC URL (`DB_JDBC_URL`).',
      url: 'The connection as `postgresql://user:password@host:port/db` (`DATABASE_URL`).',
      'engine-url':
        "The same under the engine's own scheme, such as `mariadb://…`, or `file:…` for SQLite (`DB_ENGINE_URL`).",
      'go-dsn': "The connection for Go's drivers (`DB_GO_DSN`).",
      'ado-net': "The connection string for .NET's providers (`DB_ADO_NET`).",
      host: 'The host (`DB_HOST`).',
      port: 'The port (`DB_PORT`).',
      database: 'The database (`DB_NAME`).',
      username: 'The user (`DB_USERNAME`).',
      password: 'The password (`DB_PASSWORD`).',
      'driver-class': "The driver's class (`DB_DRIVER_CLASS`).",
      classpath: "The drivers' jars, as a classpath (`DB_CLASSPATH`).",
      'properties-file': 'The merged properties file (`DB_PROPERTIES_FILE`).',
      'resources-dir':
        "A copy of the profile's resources, with the merged `hibernate.properties` (`DB_RESOURCES_DIR`).",
      'ca-file': "With `tls` in the profile: the CA of the server's certificate, as PEM (`DB_CA_FILE`).",
      source: 'Where the database came from: `container`, `compose`, `native`, `embedded`, `external` or `allocated`.',
      'container-id': "The container's id, if one runs; its name under `wait: false`.",
      'cache-hit': '`true` if no driver had to be downloaded.',
      error: 'Why the set-up failed, if it did.',
    },
  },
  run: {
    name: 'db-matrix run',
    description: "Run a profile's tests and keep their results, free of secrets, for the report.",
    inputs: {
      command: { description: 'The shell command to run.', required: true },
      profile: {
        description:
          'The profile that the command tests, which an earlier step has set up. If empty, the command runs and no results are kept.',
      },
      job: {
        description:
          'Pass `toJSON(matrix)` if you use axes or shards. It names the results, and sets `DB_AXIS_*` and `DB_SHARD`.',
      },
      variables: {
        description: 'Variables that are not secret, as `KEY=value` lines. They are set for the rest of the job.',
      },
      'export-secrets': { description: 'Set the lines of `env` for the rest of the job too.', fallback: 'false' },
      'timeout-minutes': {
        description:
          "The job's own time limit, so that the tests are stopped early enough to keep their results. It counts from `DB_MATRIX_JOB_START` (seconds since 1970), or else from this step.",
      },
      'working-directory': { description: 'Where the command runs.', fallback: '.' },
      results: {
        description:
          'Where to keep the results. The default is hidden, so upload-artifact needs `include-hidden-files` for it.',
        fallback: '.db-matrix',
      },
      'expect-tests': {
        description:
          'Set this if the command runs tests but writes no report. `proof: auto` then fails it if it does not use the database.',
        fallback: 'false',
      },
      error: { description: 'Why an earlier step failed, for the report. If this is given, the command does not run.' },
      env: { description: 'Secret variables for the command, as `KEY=value` lines. The values are masked.' },
    },
    outputs: {},
  },
  report: {
    name: 'db-matrix report',
    description: 'Tell which test fails on which database, in one job summary and one check.',
    inputs: {
      results: {
        description: 'Where the results are: one directory for each job, with test reports at any depth.',
        fallback: '.db-matrix',
      },
      matrix: { description: "Pass the scan's `matrix`, so that a job with no results fails." },
      needs: {
        description:
          'Pass `toJSON(needs)`, so that the result also fails if a job failed or was cancelled, or if the matrix was lost.',
      },
      annotations: { description: 'Write an error annotation for failing tests, on their lines.', fallback: 'true' },
    },
    outputs: {
      result: '`success` or `failure`. On `failure` the step fails too.',
      summary: 'The report as Markdown, short enough for a comment.',
    },
  },
};
