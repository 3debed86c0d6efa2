import path from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { type InputSpec, inputReader, readSettings, specOf } from '../io/inputs.ts';
import { terminalLog } from '../io/terminal-log.ts';
import { Failure, problemsOf } from '../shared/errors.ts';
import { kindOf, upTo } from '../shared/files.ts';
import { VERSION } from '../shared/release.ts';
import type { Environment } from '../shared/settings.ts';
import { COMMANDS, type CommandSpec } from './commands.ts';

const USAGE_EXIT = 2;

/** The git top level, else the directory itself. */
function repositoryRoot(cwd: string): string {
  return upTo(path.parse(cwd).root, cwd).find((directory) => kindOf(path.join(directory, '.git'))) ?? cwd;
}

/** Lets a flag be `--wait`, `--no-wait` or `--wait false`, which Commander alone would confuse with an argument. */
function spellOutBooleans(argv: string[]): string[] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return argv.map((word, index) => {
    const [, no, name = ''] = (index < end && /^--(no-)?([\w-]+)$/.exec(word)) || [];
    const next = argv[index + 1] ?? '--';
    if (name === 'accept-license' && next.startsWith('-')) return `${word}=all`;
    if (specOf(name)?.kind !== 'boolean') return word;
    return no || !/^(true|false)$/i.test(next) ? `--${name}=${!no}` : word;
  });
}

function optionsOf({ inputs, flags = {} }: CommandSpec): Option[] {
  const shared = inputs.map((name) => {
    const { label = 'true|false', help, fallback } = specOf(name) as InputSpec;
    return new Option(`--${name} <${label}>`, fallback ? `${help} (default: ${fallback})` : help);
  });
  const own = Object.entries(flags).map(([flag, help]) => new Option(flag, help));
  return [...shared, ...own].map((option) =>
    option.required ? option.argParser((value, earlier: string[] = []) => [...earlier, value]) : option,
  );
}

/** Runs the CLI, and gives its exit code. */
export async function runCli(argv: string[], cwd: string, env: Environment): Promise<number> {
  const log = terminalLog(cwd, env);
  let code = 0;
  const program = new Command('db-matrix')
    .description('Run one test suite on every database that a repository supports.')
    .version(VERSION)
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();
  for (const spec of COMMANDS) {
    const command = program.command(spec.usage).description(spec.help);
    if (command.name() === 'run') command.showHelpAfterError('Put -- before the command: db-matrix run -- mvn -B test');
    for (const option of optionsOf(spec)) command.addOption(option);
    command.action(async () => {
      const given = (name: string) => command.getOptionValue(new Option(`--${name}`).attributeName());
      const inputs = inputReader(given);
      const settings = readSettings(inputs, { root: repositoryRoot(cwd), cwd, env });
      code = Number(
        (await (
          await spec.load()
        )({ args: command.args, inputs, has: (flag) => given(flag) === true, settings, log })) ?? 0,
      );
    });
  }
  try {
    await program.parseAsync(spellOutBooleans(argv), { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_EXIT;
    for (const problem of problemsOf(error)) log.problem(problem);
    if (error instanceof Error) log.debug(error.stack ?? '');
    return error instanceof Failure ? error.exitCode : 1;
  }
}
