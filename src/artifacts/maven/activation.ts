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

function negatable(text: string | undefined, test: (text: string) => boolean): boolean {
  return text === undefined || (text.startsWith('!') ? !test(text.slice(1)) : test(text));
}

function holds(condition: XmlElement, platform: Platform): boolean {
  const java = platform['java.version'];
  const os = platform['os.name'];
  if (condition.name === 'jdk') {
    const wanted = condition.text.trim();
    // Maven accepts a range whose closing bracket is missing.
    if (isRange(wanted)) return inRange(java.replace(/[_+-].*/, ''), /[)\]]$/.test(wanted) ? wanted : `${wanted})`);
    return negatable(wanted, (prefix) => java.startsWith(prefix));
  }
  if (condition.name === 'os') {
    const part = (name: string) => textAt(condition, name)?.toLowerCase();
    return (
      negatable(part('family'), (family) => (family === 'unix' ? os !== 'windows' : os.includes(family))) &&
      negatable(part('name'), (name) => name === os) &&
      negatable(part('arch'), (arch) => arch === platform['os.arch']) &&
      negatable(part('version'), () => false)
    );
  }
  if (condition.name !== 'property') return false;
  const [name = '', value] = [textAt(condition, 'name'), textAt(condition, 'value')];
  const actual = new Map(Object.entries(platform)).get(name.replace(/^!/, ''));
  return value ? negatable(value, (text) => text === actual) : negatable(name, () => actual !== undefined);
}

/** The active profiles of a POM or `settings.xml`: those whose conditions hold, or else those active by default. */
export function activeProfiles(root: XmlElement, platform: Platform): XmlElement[] {
  const profiles = elementsAt(root, 'profiles/profile');
  const activated = profiles.filter((profile) => {
    const conditions = elementsAt(profile, 'activation/*').filter(({ name }) => name !== 'activeByDefault');
    return conditions.length > 0 && conditions.every((condition) => holds(condition, platform));
  });
  return activated.length > 0
    ? activated
    : profiles.filter((profile) => textAt(profile, 'activation/activeByDefault') === 'true');
}
