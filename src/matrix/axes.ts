import type { Profile } from '../profiles/profile.ts';
import { matcher } from '../profiles/select.ts';
import { parseYaml } from '../profiles/yaml/document.ts';
import { problemsOf, UsageError } from '../shared/errors/errors.ts';
import { didYouMean } from '../shared/errors/suggest.ts';
import { nameMatcher } from '../shared/files/glob.ts';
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

function wrongAxes(message: string): UsageError {
  return new UsageError(`axes: ${message}`, { remedy: 'Write one line for each, such as "node: [22, 24]".' });
}

function checkAxisName(name: string, earlier: Axes): void {
  if (!/^[A-Za-z][\w-]{0,39}$/.test(name)) {
    throw wrongAxes(`${JSON.stringify(name)} must be up to 40 letters, digits, "_" and "-".`);
  }
  const sharesVariable = Object.keys(earlier).some((other) => variableOfAxis(other) === variableOfAxis(name));
  if (sharesVariable || OWN_KEYS.includes(name.toLowerCase())) throw wrongAxes(`the name "${name}" is taken.`);
}

export function readAxes(text: string | undefined): Axes {
  const data = (text && parseInput('axes', text)) || {};
  if (!isMap(data)) throw wrongAxes('this is not a map of lists.');
  const axes: Axes = {};
  for (const [name, listed] of Object.entries(data)) {
    checkAxisName(name, axes);
    const values = [listed].flat();
    if (values.length === 0 || !values.every(isText)) throw wrongAxes(`"${name}" must list one or more short texts.`);
    if (new Set(values).size < values.length) throw wrongAxes(`"${name}" lists a value twice.`);
    axes[name] = values;
  }
  return axes;
}

type Condition = Exclusion['matches'];

function conditionOf(key: string, pattern: string): Condition {
  if (pattern.startsWith('!')) {
    const opposite = conditionOf(key, pattern.slice(1));
    return (profile, values) => !opposite(profile, values);
  }
  if (key === 'profile') return matcher(pattern);
  const matches = nameMatcher(pattern);
  return (_, { [key]: value }) => value !== undefined && (value === pattern || matches(value));
}

const HOW_TO_EXCLUDE = 'Write one line for each, such as "- { profile: mysql, node: 22 }".';

/** One key of a map, which holds if any of its patterns does. */
function readCondition(key: string, listed: unknown, axes: Axes): Condition {
  const known = ['profile', 'engine', 'source', ...Object.keys(axes)];
  if (!known.includes(key)) {
    throw new UsageError(`exclude: "${key}" is no axis.`, {
      remedy: didYouMean(key, known) ?? `The keys are ${known.join(', ')}.`,
    });
  }
  const patterns = [listed].flat();
  if (!patterns.every(isText)) {
    throw new UsageError(`exclude: "${key}" must be a text or a list of texts.`, { remedy: HOW_TO_EXCLUDE });
  }
  const alternatives = patterns.map((pattern) => conditionOf(key, pattern));
  return (profile, values) => alternatives.some((holds) => holds(profile, values));
}

export function readExclusions(text: string | undefined, axes: Axes): Exclusion[] {
  const data = (text && parseInput('exclude', text)) || [];
  if (!Array.isArray(data) || !data.every((each) => isMap(each) && Object.keys(each).length > 0)) {
    throw new UsageError('exclude: this is not a list of maps.', { remedy: HOW_TO_EXCLUDE });
  }
  return data.map((map: Record<string, unknown>) => {
    const conditions = Object.entries(map).map(([key, listed]) => readCondition(key, listed, axes));
    return {
      text: JSON.stringify(map),
      matches: (profile, values) => conditions.every((holds) => holds(profile, values)),
    };
  });
}
