import { homedir } from 'node:os';
import path from 'node:path';
import { split } from 'shlex';
import type { ContainerOverrides, Profile } from '../profiles/profile.ts';
import { UsageError } from '../shared/errors/errors.ts';
import { kindOf } from '../shared/files/fs.ts';

/** One option of `docker run`. A switch has no value. */
interface Option {
  name: string;
  value?: string;
}

const SWITCH =
  /^(-[ditPq]+|--(detach|init|interactive|no-healthcheck|oom-kill-disable|privileged|publish-all|quiet|read-only|rm|sig-proxy|tty|replace|no-hosts))$/;
/** What tells an option of `docker run` from one of the health command before it. */
const WELL_KNOWN =
  /^(-[emv]|--(health-.+|shm-size|memory.*|cpu.+|tmpfs|name|env.*|volume|mount|ulimit|privileged|restart|hostname|label|cap-.+|platform|entrypoint|publish|network.*|security-opt|sysctl|user))$/;

function refusal(message: string, remedy: string): UsageError {
  return new UsageError(message, { remedy });
}

function wordsOf(line: string, key: string): string[] {
  try {
    // A Windows path keeps its backslashes.
    return split(
      line
        .replace(/\\\r?\n/g, ' ')
        .replace(/(?<=^|[\s=])(?:[A-Za-z]:|\.\.?)\\\S*/g, (file) => file.replaceAll('\\', '/')),
    );
  } catch {
    throw refusal(
      `A quote in "container.${key}" is never closed: ${line}`,
      'Close it, or give each word an item of its own.',
    );
  }
}

/** `undefined` where a word is neither an option nor the value of one. */
function optionsIn(words: string[]): Option[] | undefined {
  const options: Option[] = [];
  for (let at = 0; at < words.length; at++) {
    const [whole, name = '', attached] = /^(--[\w-]+|-[ditPq]+$|-\w)(?:=?(.+)|=)?$/s.exec(words[at] ?? '') ?? [];
    if (!whole) return undefined;
    const hasOwnWord = whole === name && !SWITCH.test(name) && at + 1 < words.length;
    options.push({ name, value: hasOwnWord ? words[++at] : (attached ?? (whole === name ? undefined : '')) });
  }
  return options;
}

/** An item is a line as a shell would split it, or else one option whose value has spaces and no quotes. */
function splitItem(item: string): string[] {
  const [, name, value = ''] = /^(--?[\w-]+)(?:=|\s+)(.*\s.*|\S*['"].*)$/s.exec(item) ?? [];
  if (!name) return item.trim().split(/\s+/);
  const words = wordsOf(item, 'options');
  const options = optionsIn(words);
  const isHealthCommand = name === '--health-cmd' && !/^['"]/.test(value);
  const isLine = options?.slice(1).every((option) => !isHealthCommand || WELL_KNOWN.test(option.name));
  if (isLine) return words;
  if (
    words
      .slice(2)
      .some((word) => word.startsWith('--') && WELL_KNOWN.test(word.replace(/=.*/s, '')) && !word.startsWith('--user'))
  ) {
    throw refusal(`It is not clear where the value of ${name} ends: ${item}`, 'Put quotes around it.');
  }
  return [name, value];
}

function readOptions(items: string[]): Option[] {
  const words: string[] = [];
  let isValue = false;
  for (const item of items.filter((each) => each.trim() !== '')) {
    words.push(...(isValue ? [item] : splitItem(item.trim())));
    const last = optionsIn(words)?.at(-1);
    isValue = !!last && last.value === undefined && !SWITCH.test(last.name);
  }
  const options = optionsIn(words);
  if (options) return options;
  throw refusal(
    '"container.options" has a word that is no option of "docker run".',
    'The image goes in "image", and what follows it in "container.args".',
  );
}

/** The runtime would look for it from wherever we were started, and make an empty directory if it is not there. */
function besideProfile(source: string, directory: string): string {
  const name = source.replace(/^(\$PWD|\$\{PWD\}|\$\(pwd\))(?=\/|$)/, '.').replace(/^~(?=\/)/, homedir());
  const file = path.resolve(directory, name);
  const isVolume = /^\w[\w.-]*$/.test(name) && kindOf(file) !== 'file';
  if (isVolume || path.isAbsolute(source)) return source;
  if (kindOf(file)) return file;
  throw refusal(
    `"container.options" names ${source}, which does not exist.`,
    "Its path starts at the profile's directory.",
  );
}

function withPaths({ name, value }: Option, directory: string): Option {
  const find = (source: string) => besideProfile(source, directory);
  if (name === '-v' || name === '--volume')
    return { name, value: value?.replace(/^(?![A-Za-z]:[\\/])[^:]+(?=:)/, find) };
  if (name === '--env-file' && value && !path.isAbsolute(value)) return { name, value: find(`./${value}`) };
  if (name === '--mount' && /\btype=bind\b/.test(value ?? '')) {
    return { name, value: value?.replace(/(?<=(?:^|,)(?:source|src)=)[^,]+/, find) };
  }
  return { name, value };
}

/** `-c a=1`, `--a=1 --b=2` and a whole command are lines. `--init-connect=SET NAMES utf8` is one word. */
function splitArguments(items: string[]): string[] {
  const isFlags = (item: string) => /^--?[\w-]+\s|^--\S.*\s--?[A-Za-z]/s.test(item);
  const isWholeCommand = (item: string) => items.length === 1 && /^[^-].*\s/s.test(item);
  return items.flatMap((item) => (isFlags(item) || isWholeCommand(item) ? wordsOf(item, 'args') : [item]));
}

/**
 * The profile's `container`, with one word in each item of `options` and `args`. Variables move from the options to
 * `env`, so that their values stay off the command line.
 */
export function readContainer({ container, directory }: Profile): ContainerOverrides {
  if (container.isSplit) return container;
  const env: Record<string, string> = {};
  const options: string[] = [];
  for (const option of readOptions(container.options)) {
    const { name, value } = withPaths(option, directory);
    const [, variable, text = ''] = /^(-e|--env)$/.test(name) ? (/^(\w+)=(.*)$/s.exec(value ?? '') ?? []) : [];
    if (name === '--name') {
      throw refusal(
        '"container.options" cannot have --name.',
        'Take it out. The output "container-id" names the container.',
      );
    }
    if (variable) env[variable] = text;
    else if (value === undefined) options.push(name);
    else options.push(...(name.startsWith('--') ? [`${name}=${value}`] : [name, value]));
  }
  return {
    ...container,
    env: { ...container.env, ...env },
    options,
    args: splitArguments(container.args),
    isSplit: true,
  };
}
