import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import path from 'node:path';
import { kindOf } from '../files/fs.ts';
import type { Environment } from '../settings.ts';
import { optionValues, splitWords } from '../words.ts';
import { findCommand, homeOf } from './tools.ts';

/** The `java` that a build would use. */
export function findJava(env: Environment): string | undefined {
  return (env.JAVA_HOME && findCommand('java', { PATH: path.join(env.JAVA_HOME, 'bin') })) || findCommand('java', env);
}

/** Its version, such as `1.8.0_452` or `21.0.7`, learnt without starting it. */
export function javaVersion(env: Environment): string | undefined {
  const java = findJava(env);
  const homes = java ? [homeOf(java), path.dirname(homeOf(java))] : [];
  const release = homes.map((home) => path.join(home, 'release')).find(kindOf);
  return release && /^JAVA_VERSION="(.+)"/m.exec(readFileSync(release, 'utf8'))?.[1];
}

/** 8 for `1.8`, 21 for `21.0.7`. */
export function majorOf(version: string | undefined): number | undefined {
  return Number(/^(?:1[._])?(\d+)/.exec(version ?? '')?.[1]) || undefined;
}

/** A system property of a JVM that is started with these options. */
export function systemProperty(name: string, options: (string | undefined)[], env: Environment): string | undefined {
  const words = [env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, ...options, env._JAVA_OPTIONS].flatMap(splitWords);
  return optionValues(words, `-D${name}`).at(-1);
}

/**
 * Java's `user.home`, which is the account's home and not `HOME`: in a container job the two differ.
 * `undefined` where the account is unknown to the system.
 */
export function javaUserHome(options: (string | undefined)[], env: Environment): string | undefined {
  try {
    return systemProperty('user.home', options, env) ?? userInfo().homedir;
  } catch {
    return undefined;
  }
}
