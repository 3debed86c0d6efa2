import { UsageError } from '../shared/errors/errors.ts';
import { specOf } from './interface.ts';

/** An input's text, or each use of a repeated flag. */
export type InputSource = (name: string) => string | string[] | undefined;

/** A comma inside `{…}` belongs to a glob. */
const LIST_SEPARATOR = /[\r\n]|,(?![^{}]*\})/;

function wrongValue(name: string, text: string, expected: string): UsageError {
  return new UsageError(`${name}: "${text}" is not ${expected}.`, { remedy: 'Correct the value.' });
}

/** Reads inputs by their kind, and refuses what does not fit. */
export class Inputs {
  readonly #source: InputSource;

  constructor(source: InputSource) {
    this.#source = source;
  }

  #uses(name: string): string[] {
    // A value that is pasted or read from a file may bring its byte-order mark along.
    return [this.#source(name) ?? []].flat().map((text) => text.replace(/^\ufeff/, ''));
  }

  value(name: string): string | undefined {
    return this.#uses(name).at(-1)?.trim() || specOf(name)?.fallback;
  }

  list(name: string): string[] {
    const items = this.#uses(name).flatMap((text) => text.split(LIST_SEPARATOR));
    return items.map((item) => item.trim()).filter(Boolean);
  }

  oneOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
    const text = this.value(name) ?? '';
    const choice = choices.find((each) => each === text.toLowerCase());
    if (!choice) throw wrongValue(name, text, choices.join(' or '));
    return choice;
  }

  boolean(name: string): boolean {
    return this.oneOf(name, ['true', 'false']) === 'true';
  }

  /** Unlike `boolean`, it refuses nothing. */
  isTrue(name: string): boolean {
    return this.value(name)?.toLowerCase() === 'true';
  }

  positive(name: string, most: number): number | undefined {
    const text = this.value(name);
    if (!text) return undefined;
    const number = Number(text);
    if (number > 0 && number <= most) return number;
    throw wrongValue(name, text, `a number above 0, up to ${most}`);
  }

  whole(name: string, least: number, most: number): number | undefined {
    const text = this.value(name);
    if (!text) return undefined;
    const number = Number(text);
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    throw wrongValue(name, text, `a whole number from ${least} to ${most}`);
  }

  /** YAML, in which the first line's indentation counts. Each use of a flag adds lines. */
  yaml(name: string): string | undefined {
    const text = this.#uses(name).join('\n');
    return text.trim() ? text : undefined;
  }

  lines(name: string): string[] {
    return this.#uses(name).flatMap((text) => text.split(/\r\n|[\r\n]/));
  }

  /** The `key=value` lines, without empty ones and comments. */
  pairs(name: string): [string, string][] {
    const pairs: [string, string][] = [];
    for (const [index, line] of this.lines(name).entries()) {
      if (line.trim() === '' || line.trim().startsWith('#')) continue;
      const equals = line.indexOf('=');
      const key = equals < 0 ? '' : line.slice(0, equals).trim();
      if (!key) {
        // The line is not shown, since it may be a secret.
        throw new UsageError(`${name}: line ${index + 1} has no "=" after a name.`, {
          remedy: 'Write one key=value on each line.',
        });
      }
      pairs.push([key, line.slice(equals + 1).trimStart()]);
    }
    return pairs;
  }
}
