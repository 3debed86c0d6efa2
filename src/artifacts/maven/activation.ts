import { elementsAt, textAt, type XmlElement } from '../../shared/formats/xml.ts';
import { javaVersion } from '../../shared/processes/java.ts';
import type { Environment } from '../../shared/settings.ts';
import { inRange, isRange } from './versions.ts';

/** The system properties that decide which profiles of a POM are active. */
export type Platform = Record<'java.version' | 'java.specification.version' | 'os.name' | 'os.arch', string>;

const ASSUMED_JAVA = '17';

/** The user's JDK and system, learnt without starting a JVM. */
export function platformOf(env: Environment): Platform {
  const version = javaVersion(env) ?? ASSUMED_JAVA;
  const names: Record<string, string> = { win32: 'windows', darwin: 'mac os x' };
  const architectures: Record<string, string> = {
    x64: process.platform === 'darwin' ? 'x86_64' : 'amd64',
    arm64: 'aarch64',
  };
  return {
    'java.version': version,
    'java.specification.version': /^(1\.)?\d+/.exec(version)?.[0] ?? version,
    'os.name': names[process.platform] ?? process.platform,
    'os.arch': architectures[process.arch] ?? process.arch,
  };
}

/** One value of a condition. A `!` ahead of it asks for the opposite, and one that is left out holds. */
function valueHolds(text: string | undefined, test: (text: string) => boolean): boolean {
  if (text === undefined) return true;
  return text.startsWith('!') ? !test(text.slice(1)) : test(text);
}

function jdkHolds(wanted: string, java: string): boolean {
  if (!isRange(wanted)) return valueHolds(wanted, (prefix) => java.startsWith(prefix));
  // Maven accepts a range whose closing bracket is missing.
  const range = /[)\]]$/.test(wanted) ? wanted : `${wanted})`;
  const withoutBuild = java.replace(/[_+-].*/, '');
  return inRange(withoutBuild, range);
}

function osHolds(condition: XmlElement, platform: Platform): boolean {
  const os = platform['os.name'];
  const wanted = (name: string) => textAt(condition, name)?.toLowerCase();
  return (
    valueHolds(wanted('family'), (family) => (family === 'unix' ? os !== 'windows' : os.includes(family))) &&
    valueHolds(wanted('name'), (name) => name === os) &&
    valueHolds(wanted('arch'), (arch) => arch === platform['os.arch']) &&
    valueHolds(wanted('version'), () => false)
  );
}

function propertyHolds(condition: XmlElement, platform: Platform): boolean {
  const name = textAt(condition, 'name') ?? '';
  const value = textAt(condition, 'value');
  const actual = new Map(Object.entries(platform)).get(name.replace(/^!/, ''));
  if (value) return valueHolds(value, (text) => text === actual);
  return valueHolds(name, () => actual !== undefined);
}

function conditionHolds(condition: XmlElement, platform: Platform): boolean {
  if (condition.name === 'jdk') return jdkHolds(condition.text.trim(), platform['java.version']);
  if (condition.name === 'os') return osHolds(condition, platform);
  if (condition.name === 'property') return propertyHolds(condition, platform);
  return false;
}

/** The active profiles of a POM or `settings.xml`: those whose conditions hold, or else those active by default. */
export function activeProfiles(root: XmlElement, platform: Platform): XmlElement[] {
  const profiles = elementsAt(root, 'profiles/profile');
  const activated = profiles.filter((profile) => {
    const conditions = elementsAt(profile, 'activation/*').filter(({ name }) => name !== 'activeByDefault');
    return conditions.length > 0 && conditions.every((condition) => conditionHolds(condition, platform));
  });
  if (activated.length > 0) return activated;
  return profiles.filter((profile) => textAt(profile, 'activation/activeByDefault') === 'true');
}
