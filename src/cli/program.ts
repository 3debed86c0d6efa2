import path from 'node:path';
import { Command, CommanderError } from 'commander';
import { Inputs } from '../io/inputs.ts';
import { readSettings } from '../io/settings.ts';
import { terminalLog } from '../io/terminal-log.ts';
import { Failure, problemsOf } from '../shared/errors/errors.ts';
import { kindOf, upTo } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { VERSION } from '../shared/release.ts';
import type { Environment } from '../shared/settings.ts';
import type { Invocation } from './command.ts';
import { COMMANDS, type CommandSpec } from './commands.ts';
import { optionsOf, spellOutFlags, valueOfFlag, withEndOfFlags } from './flags.ts';

const WRONG_USAGE = 2;
const FIRST_STEPS = ['db-matrix init postgresql mysql', 'db-matrix run -- mvn -B verify', 'db-matrix run --help'];

/** The git top level, else the directory itself. */
function repositoryRoot(cwd: string): string {
  return upTo(path.parse(cwd).root, cwd).find((directory) => kindOf(path.join(directory, '.git'))) ?? cwd;
}

function examplesText(examples: string[]): string {
  return ['', examples.length > 1 ? 'Examples:' : 'Example:', ...examples.map((line) => `  ${line}`)].join('\n');
}

/** Finds the command that the arguments name. Throws where they are wrong, or ask only for the help or the version. */
function parse(argv: string[]): { spec: CommandSpec; parsed: Command } {
  const program = new Command('db-matrix')
    .description('Run one test suite on every database that a repository supports.')
    .version(VERSION)
    .showHelpAfterError('Add --help for the usage.')
    .configureHelp({ minWidthToWrap: 30 })
    .addHelpText('after', examplesText(FIRST_STEPS))
    .exitOverride();
  let chosen: { spec: CommandSpec; parsed: Command } | undefined;
  // Making every command's flags takes longer than many a command does.
  const named = COMMANDS.filter(({ usage }) => usage.split(' ')[0] === argv[0]);
  for (const spec of named.length > 0 ? named : COMMANDS) {
    const command = program.command(spec.usage).description(spec.help);
    command.addHelpText('after', examplesText(spec.examples));
    if (spec.afterError) command.showHelpAfterError(spec.afterError);
    for (const option of optionsOf(spec)) command.addOption(option);
    command.action(() => {
      chosen = { spec, parsed: command };
    });
  }
  const run = COMMANDS.find(({ usage }) => usage.startsWith('run '));
  program.parse(spellOutFlags(withEndOfFlags(argv, run)), { from: 'user' });
  return chosen ?? program.help({ error: true });
}

function invocationOf(parsed: Command, cwd: string, env: Environment, log: Logger): Invocation {
  const inputs = new Inputs((name) => valueOfFlag(parsed, name));
  const settings = readSettings(inputs, { root: repositoryRoot(cwd), cwd, env });
  return { args: parsed.args, inputs, has: (flag) => valueOfFlag(parsed, flag) === true, settings, log };
}

/** Shows an error, and gives its exit code. */
function showError(error: unknown, log: Logger): number {
  // Commander has shown its own.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  for (const problem of problemsOf(error)) log.problem(problem);
  if (error instanceof Error) log.debug(error.stack ?? '');
  return error instanceof Failure ? error.exitCode : 1;
}

/** Runs the CLI, and gives its exit code. */
export async function runCli(argv: string[], cwd: string, env: Environment): Promise<number> {
  const log = terminalLog(cwd, env);
  try {
    const { spec, parsed } = parse(argv);
    const invocation = invocationOf(parsed, cwd, env, log);
    const handler = await spec.load();
    return Number((await handler(invocation)) ?? 0);
  } catch (error) {
    return showError(error, log);
  }
}
