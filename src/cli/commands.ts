import { type InputName, inputsOf } from '../io/interface.ts';
import type { Invocation } from './command.ts';

type Handler = (invocation: Invocation) => Promise<unknown>;

export interface CommandSpec {
  /** The name and the arguments, as Commander writes them. */
  usage: string;
  help: string;
  /** Lines of shell for the command's help. */
  examples: string[];
  inputs: InputName[];
  /** Flags that only the CLI has, with their help. */
  flags?: Record<string, string>;
  /** What to say after wrong usage. */
  afterError?: string;
  /** Loaded on use, so that no command pays for another's code. */
  load(): Promise<Handler>;
}

const SEARCH: InputName[] = ['project-dir', 'profiles-dir'];
const PLAN: InputName[] = ['properties', 'containers', 'native', 'migrate', 'workers', 'accept-license'];
const JSON_FLAG = { '--json': 'print JSON' };
const REPORT_FLAGS = { ...JSON_FLAG, '--markdown': "print the job summary's Markdown" };

const inspect = () => import('./commands/inspect.ts');
const lifecycle = () => import('./commands/lifecycle.ts');

export const COMMANDS: CommandSpec[] = [
  {
    usage: 'list',
    help: 'list the profiles, and the file that each comes from',
    examples: ['db-matrix list', "db-matrix list --only 'postgres*' --json"],
    inputs: [...SEARCH, 'only', 'ignore', 'changed-since'],
    flags: JSON_FLAG,
    load: async () => (await inspect()).list,
  },
  {
    usage: 'matrix',
    help: 'print the jobs that the workflow would run, as JSON',
    examples: ['db-matrix matrix', "db-matrix matrix --axes 'node: [22, 24]' --shards 2"],
    inputs: inputsOf('scan'),
    load: async () => (await inspect()).matrix,
  },
  {
    usage: 'show [name]',
    help: "show a profile's image, drivers and properties, without starting anything",
    examples: ['db-matrix show postgres'],
    inputs: [...SEARCH, ...PLAN],
    flags: JSON_FLAG,
    load: async () => (await inspect()).show,
  },
  {
    usage: 'check',
    help: 'look for mistakes in the profiles and their init scripts',
    examples: ['db-matrix check'],
    inputs: [...SEARCH, 'only', 'ignore', ...PLAN],
    load: async () => (await inspect()).check,
  },
  {
    usage: 'init [engines...]',
    help: 'write profiles and a workflow that suit this project; no file is overwritten',
    examples: ['db-matrix init postgresql mysql'],
    inputs: ['project-dir'],
    load: async () => (await import('./commands/init.ts')).init,
  },
  {
    usage: 'drivers [name]',
    help: "download a profile's JDBC drivers, and print their paths",
    examples: ['db-matrix drivers postgres'],
    inputs: [...SEARCH, 'properties', 'repositories', 'cache'],
    load: async () => (await lifecycle()).drivers,
  },
  {
    usage: 'up [name]',
    help: "start a profile's database, and leave it running",
    examples: ['db-matrix up postgres', 'eval "$(db-matrix up postgres --shell)"'],
    // No later command judges what was done with the database.
    inputs: inputsOf('setup').filter((name) => name !== 'proof' && name !== 'min-tests'),
    flags: {
      '--json': 'print the connection as JSON, with its password',
      '--shell': 'print the variables as "export" lines, with the password',
    },
    load: async () => (await lifecycle()).up,
  },
  {
    usage: 'down [name]',
    help: "stop a profile's database, or all of this repository's, and restore changed files",
    examples: ['db-matrix down postgres', 'db-matrix down'],
    inputs: SEARCH,
    flags: {
      '--all': 'stop the databases of every repository on this machine',
      '--force': 'give up on what cannot be undone, and say what is left',
    },
    load: async () => (await lifecycle()).down,
  },
  {
    usage: 'reset [name]',
    help: 'bring a running database back to how init and migrate left it',
    examples: ['db-matrix reset postgres'],
    inputs: [...SEARCH, 'timeout', 'modify-external'],
    load: async () => (await lifecycle()).reset,
  },
  {
    usage: 'fresh [name]',
    help: 'print the URL of a new copy of a running database',
    examples: ['psql "$(db-matrix fresh postgres)"'],
    inputs: SEARCH,
    flags: { '--json': 'print its name and JDBC URL too, and the URL that gives it back' },
    load: async () => (await import('./commands/fresh.ts')).fresh,
  },
  {
    usage: 'cache [list|clear]',
    help: 'show or remove the drivers and native servers that are kept on this machine',
    examples: ['db-matrix cache', 'db-matrix cache clear'],
    inputs: [],
    flags: JSON_FLAG,
    load: async () => (await import('./commands/cache.ts')).cache,
  },
  {
    usage: 'run <command...>',
    help: 'run your test command on each database, and report which test fails where',
    examples: ['db-matrix run -- mvn -B verify', 'db-matrix run --only postgres -- npm test'],
    inputs: inputsOf('scan', 'setup', 'run'),
    afterError: 'Put -- before the command: db-matrix run -- mvn -B test',
    flags: {
      '--jobs <count>': 'test this many databases at once',
      '--fail-fast': 'stop after the first database that fails',
      ...REPORT_FLAGS,
    },
    load: async () => (await import('./commands/run.ts')).run,
  },
  {
    usage: 'report [dir]',
    help: 'show the report of the last run again, or of the results in a directory',
    examples: ['db-matrix report', 'db-matrix report --markdown > summary.md'],
    inputs: [],
    flags: {
      '--matrix <json>': 'the output of "db-matrix matrix", so that a job with no results fails',
      ...REPORT_FLAGS,
    },
    load: async () => (await import('./commands/report.ts')).report,
  },
  {
    usage: 'accept [name]',
    help: "list the last run's failing tests in a profile's known-failures.txt, or in that of each",
    examples: ['db-matrix accept mariadb', 'db-matrix accept --results downloaded'],
    inputs: SEARCH,
    flags: { '--results <dir>': 'take the results in this directory, such as those of a workflow' },
    load: async () => (await import('./commands/accept.ts')).accept,
  },
];
