// The methods of Gradle and Groovy that a script may call.

import path from 'node:path';
import type { Scope } from './scope.ts';
import { booleanValue, flatten, isTruthy, NULL, textValue, unknown, type Value, whyNotText } from './values.ts';

interface MethodCall {
  target: Value;
  args: Value[];
  /** The first argument, if it is text. */
  name: string | undefined;
  scope: Scope;
}

/** Gives `undefined` for arguments that only Groovy could deal with. */
type Method = (call: MethodCall) => Value | undefined;

const URL_SCHEME = /^\w{2,}:/;

function directoryOf({ target, scope }: MethodCall): string {
  const isRoot = target.type === 'builtin' && target.name === 'rootProject';
  return isRoot ? scope.project.rootDir : scope.project.projectDir;
}

/** `undefined` unless each is text, or a list of texts. */
function textsOf(values: (Value | undefined)[]): string[] | undefined {
  const items = flatten(values.filter((value) => value !== undefined));
  return items.every((item) => item.type === 'text') ? items.map((item) => item.text) : undefined;
}

/** The arguments of `files(…)` or `fileTree(…)`: paths, or a map with `dir` and patterns. */
function fileArguments(call: MethodCall) {
  const options = call.args.find((arg) => arg.type === 'map')?.entries;
  const names = textsOf(options ? [options.get('dir')] : call.args);
  const includes = textsOf([options?.get('include'), options?.get('includes')]);
  const excludes = textsOf([options?.get('exclude'), options?.get('excludes')]);
  if (!names || !includes || !excludes) return undefined;
  return { paths: names.map((name) => path.resolve(directoryOf(call), name)), tree: { includes, excludes } };
}

const file: Method = (call) =>
  call.name === undefined ? undefined : textValue(path.resolve(directoryOf(call), call.name));

const environmentVariable: Method = ({ name, scope }) =>
  name === undefined ? undefined : scope.environmentVariable(name);

const findProperty: Method = ({ name, scope }) => scope.property(name) ?? NULL;
const property: Method = ({ name, scope }) => (name === undefined ? undefined : scope.lookUp(name));
const itself: Method = ({ target }) => target;
const orElse: Method = ({ target, args: [fallback] }) => (isTruthy(target) ? target : fallback);

/** By receiver and name. A Gradle `Provider` is its value here, so a text has its `get` and `orElse`. */
const METHODS: Record<string, Method> = {
  'System.getenv': (call) => environmentVariable(call) ?? { type: 'builtin', name: 'environment' },
  'System.getProperty': ({ name, args: [, fallback], scope }) =>
    scope.project.property(`systemProp.${name}`) ?? fallback ?? NULL,
  'environment.get': environmentVariable,
  'environment.getOrDefault': ({ name, args: [, fallback], scope }) => {
    const isSet = name !== undefined && scope.project.env[name] !== undefined;
    return isSet ? scope.environmentVariable(name) : fallback;
  },
  'providers.environmentVariable': environmentVariable,
  'providers.gradleProperty': findProperty,
  'project.findProperty': findProperty,
  'project.property': property,
  'project.getProperty': property,
  'project.hasProperty': ({ name, scope }) => {
    const value = scope.property(name);
    return value?.type === 'unknown' ? undefined : booleanValue(value !== undefined);
  },
  'project.uri': (call) => {
    if (URL_SCHEME.test(call.name ?? '')) return call.args[0];
    return callMethod(call.target, 'file', call.args, call.scope);
  },
  'project.file': file,
  'project.files': (call) => {
    const found = fileArguments(call);
    return found && { type: 'files', paths: found.paths };
  },
  'project.fileTree': (call) => {
    const found = fileArguments(call);
    return found && { type: 'files', paths: found.paths, tree: found.tree };
  },
  'text.toString': itself,
  'text.get': itself,
  'text.trim': ({ target }) => (target.type === 'text' ? { ...target, text: target.text.trim() } : undefined),
  'text.getOrElse': orElse,
  'text.orElse': orElse,
  'null.getOrElse': orElse,
  'null.orElse': orElse,
};

function receiverOf(target: Value): string {
  if (target.type !== 'builtin') return target.type;
  return target.name === 'rootProject' ? 'project' : target.name;
}

export function callMethod(target: Value, method: string, args: Value[], scope: Scope): Value {
  const failed = [target, ...args].find((value) => value.type === 'unknown');
  if (failed) return failed;
  const [first] = args;
  const name = first?.type === 'text' ? first.text : undefined;
  const result = METHODS[`${receiverOf(target)}.${method}`]?.({ target, args, name, scope });
  if (result) return result;
  return unknown(target.type === 'null' ? whyNotText(target) : `"${method}(…)" needs Groovy to run`);
}
