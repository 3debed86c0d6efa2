// A service in one form, whether a person has written it or Compose has printed it.

import { asList, asMap, asTexts } from '../../shared/formats/values.ts';
import { assignedBy, splitWords } from '../../shared/words.ts';
import type { ServicePort } from './keys.ts';

type Variables = Record<string, string>;

export interface Service {
  name: string;
  image?: string;
  env: Variables;
  command: string[];
  /** TCP's only. Those that the file publishes come first, and then those that it only exposes. */
  ports: (ServicePort & { isPublished: boolean })[];
  dependsOn: string[];
}

export type Services = Map<string, Service>;

/** `$$`, `$NAME`, `${NAME}`, and `${NAME:-default}` with its like. */
const VARIABLE = /\$(?:\$|(\w+)|\{(\w+)(?::?([-?+])((?:[^{}]|\{[^{}]*\})*))?\})/g;
const MOST_PORTS_OF_RANGE = 100;

/** A variable with no value here and no default stays as it is written. */
export function interpolate(text: string, env: Variables = {}): string {
  return text.replace(VARIABLE, (whole, bare?: string, braced?: string, operator?: string, fallback = '') => {
    const name = bare ?? braced;
    if (!name) return '$';
    if (Object.hasOwn(env, name) && env[name] && operator !== '+') return `${env[name]}`;
    return operator === '-' ? interpolate(fallback, env) : whole;
  });
}

/** From a map, or from a list of `NAME=value`. One with no value is left out. */
export function variablesIn(value: unknown): Variables {
  if (Array.isArray(value)) return assignedBy(asTexts(value).filter((entry) => entry.includes('=')));
  return Object.fromEntries(
    Object.entries(asMap(value)).flatMap(([name, text]) => asTexts(text).map((each) => [name, each])),
  );
}

function numbersIn(range = ''): number[] {
  const [first = 0, last = first] = range.split('-').map(Number);
  const count = first > 0 ? Math.min(last - first + 1, MOST_PORTS_OF_RANGE) : 0;
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Of one entry of `ports` or `expose`, such as `127.0.0.1:8000-8001:80-81/tcp`. */
function portsIn(entry: unknown, env: Variables): ServicePort[] {
  const { target = '', published = '', protocol = 'tcp' } = asMap(entry);
  const written = typeof entry === 'object' ? `${published}:${target}/${protocol}` : String(entry);
  const [mapping = '', kind = 'tcp'] = interpolate(written, env).split('/');
  const [inner, outer] = mapping.split(':').reverse();
  const outers = numbersIn(outer);
  return kind === 'tcp' ? numbersIn(inner).map((port, index) => ({ inner: port, outer: outers[index] })) : [];
}

function dependenciesOf({ depends_on: dependsOn, links }: Record<string, unknown>): string[] {
  const named = Array.isArray(dependsOn) ? asTexts(dependsOn) : Object.keys(asMap(dependsOn));
  return [...named, ...asTexts(links).map((link) => link.replace(/:.*/, ''))];
}

export function serviceOf(name: string, written: unknown, env: Variables = {}): Service {
  const keys = asMap(written);
  const filled = (text: string) => interpolate(text, env);
  const ports = (key: string, isPublished: boolean) =>
    asList(keys[key]).flatMap((entry) => portsIn(entry, env).map((port) => ({ ...port, isPublished })));
  const command = typeof keys.command === 'string' ? splitWords(keys.command) : asTexts(keys.command);
  return {
    name,
    image: asTexts(keys.image).map(filled)[0],
    env: Object.fromEntries(Object.entries(variablesIn(keys.environment)).map(([key, text]) => [key, filled(text)])),
    command: command.map(filled),
    ports: [...ports('ports', true), ...ports('expose', false)],
    dependsOn: dependenciesOf(keys),
  };
}

export function servicesOf(written: unknown, env: Variables = {}): Services {
  return new Map(Object.entries(asMap(written)).map(([name, keys]) => [name, serviceOf(name, keys, env)]));
}

/** These services and all that they depend on, the nearest first. */
export function withDependencies(names: string[], services: Services): Service[] {
  const found = new Set(names);
  for (const name of found) for (const other of services.get(name)?.dependsOn ?? []) found.add(other);
  return [...found].flatMap((name) => services.get(name) ?? []);
}
