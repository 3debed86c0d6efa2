import { type InputName, inputsOf } from '../io/interface.ts';
import type { Invocation } from './command.ts';

type Handler = (invocation: Invocation) => Promise<unknown>;

export interface CommandSpec {
  /** The name and the arguments, as Commander writes them. */
  usage: string;
  help: string;
  inputs: InputName[];
  /** Flags that only the CLI has, with their help. */
  flags?: Record<string, string>;
  /** What to say after wrong usage. */
  afterError?: string;
  /** Loaded on use, so that no command pays for another's code. */
  load(): Promise<Handler>;
}

const SEARCH: InputName[] = ['project-dir', 'profiles-dir'];
const PLAN: InputName[] = ['properties', 'containers', 'native', 'workers', 'accept-license'];
const JSON_FLAG = { '--json': 'print JSON' };
const REPORT_FLAGS = { ...JSON_FLAG, '--markdown': "print the job summary's Markdown" };

const inspect = () => import('./commands/inspect.ts');
const lifecycle = () => import('./commands/lifecycle.ts');

export const COMMANDS: CommandSpec[] = [
  {
    usage: 'list',
    help: 'show the profiles, and where each comes from',
    inputs: [...SEARCH, 'only', 'ignore', 'changed-since'],
    flags: JSON_FLAG,
    load: async () => (await inspect()).list,
  },
  {
    usage: 'matrix',
    help: "print the scan's matrix",
    inputs: inputsOf('scan'),
    load: async () => (await inspect()).matrix,
  },
  {
    usage: 'show [name]',
    help: 'show what set-up would do, with no network or container',
    inputs: [...SEARCH, ...PLAN],
    flags: JSON_FLAG,
    load: async () => (await inspect()).show,
  },
  {
    usage: 'check',
    help: 'report every problem in every profile',
    inputs: [...SEARCH, 'only', 'ignore', ...PLAN],
    load: async () => (await inspect()).check,
  },
  {
    usage: 'init [engines...]',
    help: 'read the project, and write its profiles and a workflow; overwrite nothing',
    inputs: ['project-dir'],
    load: async () => (await import('./commands/init.ts')).init,
  },
  {
    usage: 'drivers [name]',
    help: "fetch a profile's drivers, and print their paths",
    inputs: [...SEARCH, 'properties', 'repositories', 'cache'],
    load: async () => (await lifecycle()).drivers,
  },
  {
    usage: 'up [name]',
    help: 'set a profile up, and leave it running',
    // No later command judges what was done with the database.
    inputs: inputsOf('setup').filter((name) => name !== 'proof'),
    flags: {
      '--json': 'print the outputs as JSON, secrets included',
      '--shell': 'print "export" lines for eval, secrets included',
    },
    load: async () => (await lifecycle()).up,
  },
  {
    usage: 'down [name]',
    help: 'tear down one profile, or all of this repository',
    inputs: SEARCH,
    flags: { '--all': "every repository's", '--force': 'forget what cannot be undone, and say what is left' },
    load: async () => (await lifecycle()).down,
  },
  {
    usage: 'reset [name]',
    help: 'empty the database of a profile that is up, and run its init scripts',
    inputs: [...SEARCH, 'timeout', 'modify-external'],
    load: async () => (await lifecycle()).reset,
  },
  {
    usage: 'cache [list|clear]',
    help: 'show or remove the drivers and native servers that are kept on this machine',
    inputs: [],
    flags: JSON_FLAG,
    load: async () => (await import('./commands/cache.ts')).cache,
  },
  {
    usage: 'run <command...>',
    help: 'run the command after -- once for each profile, then report',
    inputs: inputsOf('scan', 'setup', 'run'),
    afterError: 'Put -- before the command: db-matrix run -- mvn -B test',
    flags: {
      '--jobs <count>': 'run this many commands side by side',
      '--fail-fast': 'stop after the first red profile',
      ...REPORT_FLAGS,
    },
    load: async () => (await import('./commands/run.ts')).run,
  },
  {
    usage: 'report [dir]',
    help: 'report on results (default: .db-matrix)',
    inputs: [],
    flags: { '--matrix <json>': "the scan's matrix, so that a job with no results is noticed", ...REPORT_FLAGS },
    load: async () => (await import('./commands/report.ts')).report,
  },
];
