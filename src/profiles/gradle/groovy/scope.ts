import path from 'node:path';
import type { GradleProject } from '../project.ts';
import { booleanValue, isTruthy, spread, type Text, textValue, unknown, type Value, whyNotText } from './values.ts';

function textsOf(values: (Value | undefined)[]): string[] | undefined {
  const items = spread(values.filter((value) => value !== undefined));
  return items.every((item) => item.type === 'text') ? items.map((item) => item.text) : undefined;
}

/** The names that a script can use: its variables, Gradle's properties, and a few of Gradle's own members. */
export class Scope {
  readonly variables: Map<string, Value>;
  readonly project: GradleProject;

  constructor(project: GradleProject, variables = new Map<string, Value>()) {
    this.project = project;
    this.variables = variables;
  }

  lookUp(name: string): Value {
    const { projectDir, rootDir } = this.project;
    if (name === 'System' || name === 'project' || name === 'rootProject' || name === 'providers') {
      return { type: 'builtin', name };
    }
    if (name === 'ext' || name === 'properties') return { type: 'builtin', name: 'project' };
    if (name === 'true' || name === 'false') return booleanValue(name === 'true');
    if (name === 'null') return { type: 'null' };
    if (name === 'projectDir' || name === 'rootDir') return textValue(name === 'rootDir' ? rootDir : projectDir);
    return this.#property(name) ?? unknown(`"${name}" is not set in this file, gradle.properties or the environment`);
  }

  member(target: Value, name: string): Value {
    if (target.type === 'unknown') return target;
    if (target.type === 'map') return target.entries.get(name) ?? { type: 'null' };
    if (target.type === 'list' && /^\d+$/.test(name)) return target.items[Number(name)] ?? { type: 'null' };
    if (target.type === 'builtin') {
      if (target.name === 'environment') return this.#variable(name);
      if (target.name === 'System' && name === 'env') return { type: 'builtin', name: 'environment' };
      if (target.name === 'project') return this.lookUp(name);
      if (target.name === 'rootProject') return this.lookUp(name === 'projectDir' ? 'rootDir' : name);
    }
    return unknown(`".${name}" needs Groovy to run`);
  }

  call(target: Value, method: string, args: Value[]): Value {
    const failed = [target, ...args].find((value) => value.type === 'unknown');
    if (failed) return failed;
    const [first, second] = args;
    const name = first?.type === 'text' ? first.text : undefined;
    const receiver = target.type === 'builtin' ? target.name.replace('rootProject', 'project') : target.type;
    const result = (): Value | undefined => {
      switch (`${receiver}.${method}`) {
        case 'System.getenv':
          return name === undefined ? { type: 'builtin', name: 'environment' } : this.#variable(name);
        case 'environment.get':
        case 'providers.environmentVariable':
          return name === undefined ? undefined : this.#variable(name);
        case 'environment.getOrDefault':
          return name === undefined || this.project.env[name] === undefined ? second : this.#variable(name);
        case 'System.getProperty':
          return this.project.property(`systemProp.${name}`) ?? second ?? { type: 'null' };
        case 'project.findProperty':
        case 'providers.gradleProperty':
          return this.#property(name) ?? { type: 'null' };
        case 'project.property':
        case 'project.getProperty':
          return name === undefined ? undefined : this.lookUp(name);
        case 'project.hasProperty':
          return this.#property(name)?.type === 'unknown' ? undefined : booleanValue(!!this.#property(name));
        case 'project.uri':
          return name !== undefined && /^\w{2,}:/.test(name) ? first : this.call(target, 'file', args);
        case 'project.file':
          return name === undefined ? undefined : textValue(path.resolve(this.#directoryOf(target), name));
        case 'project.files':
        case 'project.fileTree':
          return this.#files(this.#directoryOf(target), method === 'fileTree', args);
        case 'text.toString':
        case 'text.get':
          return target;
        case 'text.trim':
          return target.type === 'text' ? { ...target, text: target.text.trim() } : undefined;
        case 'text.getOrElse':
        case 'text.orElse':
        case 'null.getOrElse':
        case 'null.orElse':
          return isTruthy(target) ? target : first;
        default:
          return undefined;
      }
    };
    return result() ?? unknown(target.type === 'null' ? whyNotText(target) : `"${method}(…)" needs Groovy to run`);
  }

  #directoryOf(project: Value): string {
    const { rootDir, projectDir } = this.project;
    return project.type === 'builtin' && project.name === 'rootProject' ? rootDir : projectDir;
  }

  #files(base: string, tree: boolean, args: Value[]): Value | undefined {
    const options = args.find((arg) => arg.type === 'map')?.entries;
    const paths = textsOf(options ? [options.get('dir')] : args)?.map((file) => path.resolve(base, file));
    const includes = textsOf([options?.get('include'), options?.get('includes')]);
    const excludes = textsOf([options?.get('exclude'), options?.get('excludes')]);
    return paths && includes && excludes && { type: 'files', paths, ...(tree && { tree: { includes, excludes } }) };
  }

  #property(name: string | undefined): Value | undefined {
    return name === undefined ? undefined : (this.variables.get(name) ?? this.project.property(name));
  }

  #variable(name: string): Text {
    const value = this.project.env[name];
    return typeof value === 'string'
      ? textValue(value, { secrets: [value] })
      : textValue(`\${env.${name}}`, { falsy: true, unset: [name] });
  }
}
