// The containers that a CI job has beside it.

import { split } from 'shlex';
import { engineOfImage, withOfficialNames } from '../../engines/images.ts';
import type { EngineName } from '../../engines/registry.ts';
import { type Service as ComposeService, serviceOf, variablesIn } from '../../profiles/compose/services.ts';
import { asList, asMap, asTexts } from '../../shared/formats/values.ts';
import { assignedBy, optionValues } from '../../shared/words.ts';
import { UNKNOWN, withExpressionsFilled } from './expressions.ts';
import { withoutOptions } from './shell.ts';

type Variables = Record<string, string>;

/** A database, as far as its account goes. */
export interface Service {
  engine: EngineName;
  file: string;
  env: Variables;
  /** On the host, if it is a fixed one. */
  port?: number;
}

/** A service of a GitHub workflow, of any kind. */
export interface Container extends ComposeService {
  image: string;
  engine?: EngineName;
  file: string;
  /** Of `docker create`, without those that `env` and `ports` have taken. */
  options: string[];
  /** Those of its keys that a profile cannot take over. */
  otherKeys: string[];
}

function wordsOf(line = ''): string[] {
  try {
    return split(line);
  } catch {
    return [UNKNOWN];
  }
}

export function asDatabase({ env, ports }: ComposeService, engine: EngineName, file: string): Service {
  return { engine, file, env: withOfficialNames(env, engine), port: ports[0]?.outer };
}

/** The databases among the services of a job of GitLab, CircleCI or Travis. */
export function databasesIn(services: unknown, file: string, jobEnv: Variables = {}): Service[] {
  const listed = Array.isArray(services) ? services : Object.values(asMap(services));
  return listed.flatMap((entry) => {
    const keys = asMap(entry);
    const engine = engineOfImage(asTexts(keys.image ?? keys.name ?? entry)[0] ?? '');
    const env = { ...jobEnv, ...variablesIn(keys.variables), ...variablesIn(keys.environment) };
    return engine ? asDatabase({ ...serviceOf('', keys), env }, engine, file) : [];
  });
}

/** GitHub starts no service whose image is empty. `context` is what the job's expressions can refer to. */
export function containersIn(services: unknown, file: string, context: Variables): Container[] {
  const filled = (value: unknown) => asTexts(value).map((text) => withExpressionsFilled(text, context));
  return Object.entries(asMap(services)).flatMap(([name, entry]) => {
    const keys = asMap(entry);
    const [image] = filled(keys.image ?? entry);
    if (!image || image === 'false') return [];
    const options = wordsOf(filled(keys.options)[0]);
    const ports = [...filled(keys.ports), ...optionValues(options, '-p', '--publish')];
    const ownEnv = Object.entries(asMap(keys.env)).map(([key, value]) => [key, filled(value)[0] ?? '']);
    return {
      ...serviceOf(name, { ports }),
      image,
      engine: engineOfImage(image),
      file,
      env: { ...assignedBy(optionValues(options, '-e', '--env')), ...Object.fromEntries(ownEnv) },
      command: filled(keys.command).flatMap((line) => wordsOf(line)),
      options: [
        ...withoutOptions(options, /^(-[ep]|--env|--publish)(=|$)/),
        ...filled(keys.entrypoint).map((program) => `--entrypoint=${program}`),
      ],
      otherKeys: ['volumes', 'credentials'].filter((key) => asList(keys[key]).length > 0),
    };
  });
}
