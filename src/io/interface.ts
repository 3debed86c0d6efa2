// The one table of inputs and outputs. "npm run bundle" generates the four action.yml files from it, the repeated
// blocks of the workflow and the manual's tables. The CLI makes its flags from it.

export type ActionName = 'scan' | 'setup' | 'run' | 'report';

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
    kind: 'value',
    label: 'dir',
    fallback: '.',
    description: 'The project whose profiles are used. It also sees the profiles of its parent directories.',
  },
  'profiles-dir': {
    of: ['scan', 'setup'],
    kind: 'list',
    label: 'dirs',
    description: 'More directories of profiles, or globs of them, from the repository root.',
  },
  only: {
    of: ['scan'],
    kind: 'list',
    label: 'names',
    description: 'Run only these profiles. Names or globs, in any letter case; one that matches nothing is an error.',
    notRepeated: true,
  },
  ignore: {
    of: ['scan'],
    kind: 'list',
    label: 'names',
    description: 'Skip these profiles, or `all`. Wins over `only`.',
    notRepeated: true,
  },
  'changed-since': {
    of: ['scan'],
    kind: 'value',
    label: 'ref',
    description:
      "A git ref. If only profiles' own files have changed since, only those profiles run. Needs the full history.",
    notRepeated: true,
  },
  axes: {
    of: ['scan'],
    kind: 'value',
    label: 'yaml',
    description:
      'More things to test each profile with, as a YAML map of lists: `node: [22, 24]`. Each value is in `DB_AXIS_NAME`. The workflow installs `java`, `node`, `python` and `go`, and runs on `os`.',
    notRepeated: true,
  },
  exclude: {
    of: ['scan'],
    kind: 'value',
    label: 'yaml',
    description: 'The combinations to leave out, as a YAML list of maps: `- { profile: "mysql*", node: 22 }`.',
    notRepeated: true,
  },
  shards: {
    of: ['scan'],
    kind: 'value',
    label: 'count',
    description:
      "Split each run into this many jobs, which get `DB_SHARD` (from 1) and `DB_SHARDS`. A profile's own `shards` wins.",
    notRepeated: true,
  },
  properties: {
    of: ['setup'],
    kind: 'lines',
    label: 'key=value',
    description: "`key=value` lines that override the profile's properties.",
  },
  containers: {
    of: ['setup'],
    kind: 'value',
    label: 'mode',
    fallback: 'auto',
    description: '`always` runs a container for an external profile too; `never` starts none.',
  },
  native: {
    of: ['setup'],
    kind: 'value',
    label: 'mode',
    fallback: 'auto',
    description:
      "Run PostgreSQL, MariaDB or MySQL with no container: `auto` where no container runtime can, `always` or `never`. A profile's own `native` wins.",
  },
  'accept-license': {
    of: ['setup'],
    kind: 'list',
    label: 'names',
    description: 'The engines or profiles whose image licence you accept, or `all`.',
  },
  'registry-mirror': {
    of: ['setup'],
    kind: 'value',
    label: 'host',
    description: "A registry to pull Docker Hub's images from.",
    notRepeated: true,
  },
  timeout: {
    of: ['setup'],
    kind: 'value',
    label: 'seconds',
    description:
      "Seconds to wait for the database once it is started, or for the allocator. Default: the engine's own.",
  },
  workers: {
    of: ['setup'],
    kind: 'value',
    label: 'count',
    description:
      "Make this many copies of the database, so that each test process has its own. A profile's own `workers` wins.",
  },
  wait: {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'true',
    description: '`false` returns once the outputs are known. Set the same profile up again to wait for the database.',
    notRepeated: true,
  },
  tune: {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'true',
    description: "Keep the server's data in memory, with durability off.",
  },
  'reuse-init': {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'false',
    description:
      "Keep the image's first-run initialisation as a local image, for a faster start on a machine that is used again.",
  },
  'modify-external': {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'false',
    description: 'Let `init` and `reset` change an external database.',
  },
  allocate: {
    of: ['setup'],
    kind: 'list',
    label: 'names',
    description: 'The profiles that get their database from the allocator, or `all`.',
  },
  'allocator-url': {
    of: ['setup'],
    kind: 'value',
    label: 'url',
    description: "The allocator's address.",
    notRepeated: true,
  },
  'allocator-requestee': {
    of: ['setup'],
    kind: 'value',
    label: 'name',
    fallback: 'hibernate',
    description: 'The name to give the allocator.',
  },
  'allocator-url-postfix': {
    of: ['setup'],
    kind: 'lines',
    label: 'name=postfix',
    description: "`name=postfix` lines: text to append to a profile's allocated URL.",
  },
  repositories: {
    of: ['setup'],
    kind: 'list',
    label: 'urls',
    description:
      "Maven repositories for the drivers and native servers. If given, only these and the profile's own are asked.",
    notRepeated: true,
  },
  cache: {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'true',
    description: "Keep the drivers and native servers in GitHub's cache.",
    notRepeated: true,
  },
  augment: {
    of: ['setup'],
    kind: 'list',
    label: 'files',
    description: 'Properties files to write the profile into.',
    afterBuild: true,
  },
  'filter-copy': {
    of: ['setup'],
    kind: 'lines',
    label: 'from=to',
    description: '`from=to` lines: copy a file or tree, replacing `@key@` and `${key}`.',
    afterBuild: true,
  },
  'resources-to': {
    of: ['setup'],
    kind: 'value',
    label: 'dir',
    description: "A directory to copy the profile's resources into.",
    afterBuild: true,
  },
  extend: {
    of: ['setup'],
    kind: 'value',
    label: 'command',
    description: 'A shell command to run with the resolved profile.',
    afterBuild: true,
  },
  integrate: {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'true',
    description: 'Hand the profile to Gradle and Maven.',
  },
  'export-env': {
    of: ['setup'],
    kind: 'boolean',
    fallback: 'true',
    description: "Set the `DB_` variables, `DATABASE_URL` and the profile's `env`.",
  },
  reports: {
    of: ['run'],
    kind: 'list',
    label: 'globs',
    description:
      'Globs for the test reports, from the working directory; no match is red. Default: each report that the command writes.',
  },
  keep: {
    of: ['run'],
    kind: 'list',
    label: 'globs',
    description: 'Globs for more files to keep with the results, such as coverage, from the working directory.',
    notRepeated: true,
  },
  proof: {
    of: ['setup', 'run'],
    kind: 'value',
    label: 'mode',
    fallback: 'auto',
    description:
      "`auto` is red if tests ran and left the database unused; `strict` unless it alone was seen in use; `off` never. A profile's own `proof` wins.",
  },
  'test-timeout': {
    of: ['run'],
    kind: 'value',
    label: 'seconds',
    description: 'Seconds after which the test command is stopped, and is red. What it has written is kept.',
  },
} satisfies Record<string, InputSpec>;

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
      'java-version-file': "The project's file that names a Java version, if it has one.",
      'node-version-file': 'The same for Node.',
      'python-version-file': 'The same for Python.',
      'go-version-file': 'The same for Go.',
      'cache-paths': "The directories in which the project's package managers keep their downloads.",
    },
  },
  setup: {
    name: 'db-matrix setup',
    description: "Start a profile's database, fetch its JDBC drivers and hand the connection to the build.",
    inputs: {
      profile: {
        description: "The profile. If empty, the build's `defaultProfile`; if there is none, nothing is done.",
      },
      env: { description: '`KEY=value` lines, usually one secret. They are masked, and set for the rest of the job.' },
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
      source: 'Where the database came from: `container`, `native`, `embedded`, `external` or `allocated`.',
      'container-id': "The container's id, if one runs; its name under `wait: false`.",
      'cache-hit': '`true` if the drivers came whole from the cache or the local store.',
      error: 'Why the set-up failed, if it did.',
    },
  },
  run: {
    name: 'db-matrix run',
    description: "Run a profile's tests and keep their results, free of secrets, for the report.",
    inputs: {
      command: { description: 'A line of shell.', required: true },
      profile: { description: 'A profile that is set up in this job. If empty, the command just runs.' },
      job: { description: '`toJSON(matrix)`. With axes or shards, it names the results and sets their variables.' },
      variables: { description: '`KEY=value` lines that are no secret. They are set for the rest of the job.' },
      'export-secrets': { description: 'Set the lines of `env` for the rest of the job too.', fallback: 'false' },
      'timeout-minutes': {
        description:
          "The job's limit, counted from `DB_MATRIX_JOB_START` (seconds since 1970). The tests are stopped in time for their results to be kept.",
      },
      'working-directory': { description: 'Where the command runs.', fallback: '.' },
      results: {
        description:
          "The directory that gets the job's own directory of results. To upload the default, which is hidden, set `include-hidden-files`.",
        fallback: '.db-matrix',
      },
      'expect-tests': {
        description:
          'The command runs tests even if it leaves no report, so `proof: auto` is red if it uses no database.',
        fallback: 'false',
      },
      error: { description: 'Why an earlier step failed. If given, it is recorded and the command does not run.' },
      env: { description: '`KEY=value` lines, usually one secret. The values are masked.' },
    },
    outputs: {},
  },
  report: {
    name: 'db-matrix report',
    description: 'Tell which test fails on which database, in one job summary and one check.',
    inputs: {
      results: {
        description: 'A directory with one sub-directory for each job, holding test reports at any depth.',
        fallback: '.db-matrix',
      },
      matrix: { description: "The scan's `matrix`, so that a job with no results is noticed." },
      needs: {
        description:
          '`toJSON(needs)`. A job that failed or was cancelled, or a matrix that went missing, then makes the result red.',
      },
    },
    outputs: {
      result: '`success` or `failure`. On `failure` the step fails too.',
    },
  },
};
