import type { GradleProject } from '../project.ts';
import { booleanValue, NULL, type Text, textValue, unknown, type Value } from './values.ts';

/** The names that a script can use: its variables, Gradle's properties, and a few of Gradle's own members. */
export class Scope {
  readonly variables = new Map<string, Value>();
  readonly project: GradleProject;

  constructor(project: GradleProject) {
    this.project = project;
  }

  lookUp(name: string): Value {
    switch (name) {
      case 'System':
      case 'project':
      case 'rootProject':
      case 'providers':
        return { type: 'builtin', name };
      case 'ext':
      case 'properties':
        return { type: 'builtin', name: 'project' };
      case 'true':
      case 'false':
        return booleanValue(name === 'true');
      case 'null':
        return NULL;
      case 'projectDir':
      case 'rootDir':
        return textValue(this.project[name]);
      default:
        return (
          this.property(name) ?? unknown(`"${name}" is not set in this file, gradle.properties or the environment`)
        );
    }
  }

  member(target: Value, name: string): Value {
    if (target.type === 'unknown') return target;
    if (target.type === 'map') return target.entries.get(name) ?? NULL;
    if (target.type === 'list' && /^\d+$/.test(name)) return target.items[Number(name)] ?? NULL;
    if (target.type === 'builtin') {
      if (target.name === 'environment') return this.environmentVariable(name);
      if (target.name === 'System' && name === 'env') return { type: 'builtin', name: 'environment' };
      if (target.name === 'project') return this.lookUp(name);
      if (target.name === 'rootProject') return this.lookUp(name === 'projectDir' ? 'rootDir' : name);
    }
    return unknown(`".${name}" needs Groovy to run`);
  }

  /** A variable of the script, or else a property of its project. */
  property(name: string | undefined): Value | undefined {
    if (name === undefined) return undefined;
    return this.variables.get(name) ?? this.project.property(name);
  }

  environmentVariable(name: string): Text {
    const value = this.project.env[name];
    if (typeof value === 'string') return textValue(value, { secrets: [value] });
    return textValue(`\${env.${name}}`, { falsy: true, unset: [name] });
  }
}
