import picomatch from 'picomatch';
import type { Profile } from '../profiles/profile.ts';
import { matcher } from '../profiles/select.ts';
import { parseYaml } from '../profiles/yaml/document.ts';
import { problemsOf, UsageError } from '../shared/errors/errors.ts';
import { didYouMean } from '../shared/errors/suggest.ts';
import { type AxisValues, OWN_KEYS, variableOfAxis } from './job.ts';

export type Axes = Record<string, string[]>;

/** One map of `exclude`. */
export interface Exclusion {
  text: string;
  matches(profile: Profile, values: AxisValues): boolean;
}

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === 'string' && /^\P{Cc}{1,200}$/u.test(value);

function parseInput(input: string, text: string): unknown {
  try {
    return parseYaml(text.replace(/\r\n?/g, '\n')).data;
  } catch (error) {
    const [{ message = '', line, remedy } = {}] = problemsOf(error);
    throw new UsageError(`${input}, line ${line}: ${message}`, { remedy });
  }
}

export function readAxes(text: string | undefined): Axes {
  const refusal = (message: string) =>
    new UsageError(`axes: ${message}`, { remedy: 'Write one line for each, such as "node: [22, 24]".' });
  const data = (text && parseInput('axes', text)) || {};
  if (!isMap(data)) throw refusal('this is not a map of lists.');
  const axes: Axes = {};
  for (const [name, listed] of Object.entries(data)) {
    const values = [listed].flat();
    const isTaken =
      OWN_KEYS.includes(name.toLowerCase()) ||
      Object.keys(axes).some((other) => variableOfAxis(other) === variableOfAxis(name));
    if (!/^[A-Za-z][\w-]{0,39}$/.test(name))
      throw refusal(`${JSON.stringify(name)} must be up to 40 letters, digits, "_" and "-".`);
    if (isTaken) throw refusal(`the name "${name}" is taken.`);
    if (values.length === 0 || !values.every(isText)) throw refusal(`"${name}" must list one or more short texts.`);
    if (new Set(values).size < values.length) throw refusal(`"${name}" lists a value twice.`);
    axes[name] = values;
  }
  return axes;
}

function conditionOf(key: string, patterns: string[]): Exclusion['matches'] {
  const fits = (pattern: string, profile: Profile, value: string | undefined): boolean => {
    if (pattern.startsWith('!')) return !fits(pattern.slice(1), profile, value);
    if (key === 'profile') return matcher(pattern)(profile);
    return (
      value === pattern ||
      (!!value && !!pattern && picomatch.isMatch(value, pattern, { bash: true, dot: true, nocase: true }))
    );
  };
  return (profile, values) => patterns.some((pattern) => fits(pattern, profile, values[key]));
}

export function readExclusions(text: string | undefined, axes: Axes): Exclusion[] {
  const remedy = 'Write one line for each, such as "- { profile: mysql, node: 22 }".';
  const data = (text && parseInput('exclude', text)) || [];
  const known = ['profile', 'engine', 'source', ...Object.keys(axes)];
  if (!Array.isArray(data) || !data.every((each) => isMap(each) && Object.keys(each).length > 0)) {
    throw new UsageError('exclude: this is not a list of maps.', { remedy });
  }
  return data.map((map: Record<string, unknown>) => {
    const conditions = Object.entries(map).map(([key, listed]) => {
      const patterns = [listed].flat();
      if (!known.includes(key)) {
        throw new UsageError(`exclude: "${key}" is no axis.`, {
          remedy: didYouMean(key, known) ?? `The keys are ${known.join(', ')}.`,
        });
      }
      if (!patterns.every(isText))
        throw new UsageError(`exclude: "${key}" must be a text or a list of texts.`, { remedy });
      return conditionOf(key, patterns);
    });
    return {
      text: JSON.stringify(map),
      matches: (profile, values) => conditions.every((holds) => holds(profile, values)),
    };
  });
}
