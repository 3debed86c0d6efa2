// From the key `compose` of a `profile.yml` to the profile's field.

import path from 'node:path';
import { type Problem, UsageError } from '../../shared/errors/errors.ts';
import { didYouMean } from '../../shared/errors/suggest.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { collectProblems } from '../problems.ts';
import type { Profile } from '../profile.ts';
import type { Locate } from '../yaml/apply.ts';
import type { KeyPath } from '../yaml/document.ts';
import type { ProfileDocument } from '../yaml/schema.ts';
import { firstFileIn, Outline, USUAL_NAMES, withOverride } from './outline.ts';
import { namedServices, referencesIn, SERVICE_OUTPUTS } from './references.ts';
import { findServer } from './server.ts';
import { withDependencies } from './services.ts';

type Keys = NonNullable<ProfileDocument['compose']>;
type Report = (at: KeyPath, message: string, remedy: string) => void;

/** A service, as the profile names it at one place. */
interface Mention {
  service: string;
  at: KeyPath;
}

/** The nearest, from a directory up to its repository's root. */
function usualFile(directory: string): string | undefined {
  const isTop = !!kindOf(path.join(directory, '.git')) || path.dirname(directory) === directory;
  return firstFileIn(directory, USUAL_NAMES) ?? (isTop ? undefined : usualFile(path.dirname(directory)));
}

function findFiles({ file: written }: Keys, directory: string): string[] {
  if (written === undefined || written.length === 0) {
    const usual = usualFile(directory);
    if (usual) return withOverride(usual);
    throw new UsageError("There is no Compose file in the profile's directory, or above it.", {
      remedy: 'Name it in "compose.file".',
    });
  }
  const files = [written].flat().map((name) => {
    const file = path.resolve(directory, name);
    if (kindOf(file) === 'file') return file;
    throw new UsageError(`The Compose file ${name} does not exist.`, {
      remedy: "Its path starts at the profile's directory, as in ../../compose.yaml.",
    });
  });
  return Array.isArray(written) ? files : files.flatMap(withOverride);
}

/** The Compose file says how the server is run, so these would have no effect. */
function checkOtherKeys(profile: Profile, document: ProfileDocument, report: Report): void {
  const refuse = (...at: string[]) =>
    report(
      at,
      `"${at.join('.')}" cannot be used with "compose".`,
      'Say it in the Compose file, or take "compose" out.',
    );
  for (const key of ['image', 'server-settings', 'tls'] as const) if (document[key]) refuse(key);
  for (const key of ['env', 'args', 'options', 'files'] as const)
    if (document.container?.[key]) refuse('container', key);
  if (document.native === 'always') refuse('native');
  if (profile.version && !JSON.stringify(document.compose).includes(profile.version)) {
    report(
      [document.versions ? 'versions' : 'version'],
      'The Compose file chooses the version, and "compose" does not pass this one on.',
      'Use ${version} in "compose.service" or in "compose.env", or take the version out.',
    );
  }
}

/** The services that `${compose.…}` names. A reference that is wrong whatever the file says is reported. */
function referredTo(document: ProfileDocument, report: Report): Mention[] {
  const mentions: Mention[] = [];
  for (const key of ['env', 'properties', 'build-properties'] as const) {
    for (const [name, text] of Object.entries(document[key] ?? {})) {
      const at = [key, name];
      const sound = referencesIn(text).filter(({ output }) => SERVICE_OUTPUTS.includes(output));
      const wrong = text.match(/\$\{compose\.[^}]*\}?/g)?.find((each) => !sound.some((one) => one.text === each));
      if (wrong) {
        const remedy = `Write \${compose.SERVICE.X}, where X is one of ${SERVICE_OUTPUTS.join(', ')}, or port.NUMBER.`;
        report(at, `${wrong} names nothing of a service.`, remedy);
      } else if (sound[0] && !document.compose) {
        report(at, `${sound[0].text} needs "compose".`, 'Add it, or start the other server through "with".');
      }
      mentions.push(...sound.map(({ service }) => ({ service, at })));
    }
  }
  return mentions;
}

/** A shell would take it for a variable of its own. */
function checkCommands({ migrate, hooks }: ProfileDocument, report: Report): void {
  const commands: [KeyPath, string | undefined][] = [
    [['migrate'], migrate],
    [['hooks', 'before'], hooks?.before],
    [['hooks', 'after'], hooks?.after],
  ];
  for (const [at, command = ''] of commands) {
    const [reference] = referencesIn(command);
    if (reference)
      report(at, `${reference.text} does not work in "${at[0]}".`, 'Give it to a variable in "env", and use that.');
  }
}

function checkServices(mentions: Mention[], { services, isComplete }: Outline, report: Report): void {
  const known = [...services.keys()];
  const choice = known.length > 0 ? `Its services are ${known.join(', ')}.` : 'It has no "services" at all.';
  for (const { service, at } of mentions) {
    if (!service) report(at, '"compose" needs a "service".', choice);
    else if (isComplete && !services.has(service) && !service.includes('${env.'))
      report(at, `The Compose file has no service "${service}".`, didYouMean(service, known) ?? choice);
  }
}

/** The profile, with its `compose` if it has one. Each mistake becomes a problem. */
export async function withCompose(profile: Profile, document: ProfileDocument, locate: Locate): Promise<Profile> {
  const report: Report = (at, message, remedy) =>
    profile.problems.push({ severity: 'error', message, remedy, ...locate(...at) } satisfies Problem);
  const references = referredTo(document, report);
  checkCommands(document, report);
  const keys = document.compose;
  if (!keys) return profile;
  checkOtherKeys(profile, document, report);

  const { service = '', also = [], run = [], env = {} } = keys;
  const compose = { files: [], service, also, run, env, reads: [], uses: [], server: { service, account: {} } };
  const read = await collectProblems(profile.problems, locate('compose', 'file'), () => {
    const files = findFiles(keys, profile.directory);
    return { files, outline: new Outline(files, env) };
  });
  if (!read) return { ...profile, compose };

  const { files, outline } = read;
  const listed = (key: 'also' | 'run') =>
    compose[key].map((name, index) => ({ service: name, at: ['compose', key, index] }));
  checkServices(
    [{ service, at: ['compose', 'service'] }, ...listed('also'), ...listed('run'), ...references],
    outline,
    report,
  );
  if (run.includes(service))
    report(['compose', 'run'], `"${service}" is the server, which does not end.`, 'Take it out of "run".');

  const named = namedServices({ ...profile, compose });
  const started = withDependencies(named, outline.services).map(({ name }) => name);
  const dotEnv = firstFileIn(path.dirname(files[0] ?? ''), ['.env']) ?? [];
  const envFiles = started.flatMap((name) => outline.pathsOf(name, 'env_file'));
  return {
    ...profile,
    compose: {
      ...compose,
      files,
      reads: [...outline.files, dotEnv, ...envFiles].flat(),
      uses: started.flatMap((name) => outline.pathsOf(name, 'volumes', 'build')),
      server: findServer(named, outline.services, profile.engine),
    },
  };
}
