// The keys with which a profile takes its server from a Compose file.

import path from 'node:path';
import type { EngineName } from '../../engines/registry.ts';
import { withDependencies } from '../../profiles/compose/services.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { asList, asMap, asTexts } from '../../shared/formats/values.ts';
import type { Container } from '../habits/services.ts';
import type { ServerPart } from '../project.ts';
import type { ComposeService } from './compose-files.ts';
import { inOrder } from './from-workflow.ts';

/** The last number of a service's name, as in `db_9_6`. */
const VERSION_IN_NAME = /^(.*?)(\d+(?:[._-]\d+)*)(\D*)$/;
/** `$NAME`, `${NAME}` or `${NAME:?message}`. One with a default has been filled in. */
const UNSET_VARIABLE = /(?<=\$)[A-Z][A-Z\d_]+\b|(?<=\$\{)\w+(?=(:?\?[^}]*)?\})/;

/** Why a set-up could not start this service from a new checkout. It completes "it …". */
export function obstacleOf({ name, outline }: ComposeService): string | undefined {
  const directory = path.dirname(outline.files[0] ?? '');
  const isMissing = (file: string) => !kindOf(path.resolve(directory, file));
  for (const service of withDependencies([name], outline.services)) {
    const { network_mode: network, env_file: envFiles, volumes } = outline.keysOf(service.name);
    if (network === 'host') return "shares the host's network";
    const sources = asList(volumes).flatMap((entry) => asTexts(asMap(entry).source ?? entry));
    const external = sources.map((source) => source.replace(/:.*/, '')).find((each) => outline.isExternal(each));
    if (external) return `keeps its data in the external volume ${external}`;
    const required = asList(envFiles).filter((entry) => asMap(entry).required !== 'false');
    const missing = required.flatMap((entry) => asTexts(asMap(entry).path ?? entry)).find(isMissing);
    if (missing) return `needs the file ${missing}`;
    const unset = UNSET_VARIABLE.exec([service.image, ...Object.values(service.env)].join(' '))?.[0];
    if (unset && isMissing('.env')) return `needs the variable ${unset}`;
  }
  return undefined;
}

/** The service as a plain container, for where Compose cannot start it. */
export function asContainer(service: ComposeService): Container {
  const mounts = service.outline.pathsOf(service.name, 'volumes');
  return { ...service, image: service.image ?? '', options: [], otherKeys: mounts.length > 0 ? ['volumes'] : [] };
}

/** `${version}` in place of the number, if other services have the same name but for it, and another image each. */
function versionsOf(own: ComposeService, others: ComposeService[]): { service: string; versions?: string[] } {
  const [, start, , end] = VERSION_IN_NAME.exec(own.name) ?? [];
  const versionOf = ({ name }: ComposeService) => {
    const [, itsStart, version, itsEnd] = VERSION_IN_NAME.exec(name) ?? [];
    return itsStart === start && itsEnd === end ? version : undefined;
  };
  const alike = [own, ...others].filter((other) => other.file === own.file && versionOf(other) && !obstacleOf(other));
  const imageOf = ({ image, name, outline }: ComposeService) => image ?? JSON.stringify(outline.keysOf(name).build);
  const areVersions = alike.length > 1 && new Set(alike.map(imageOf)).size === alike.length;
  if (!areVersions) return { service: own.name };
  return { service: `${start}\${version}${end}`, versions: inOrder(alike.flatMap((each) => versionOf(each) ?? [])) };
}

/** A profile is two directories below the project's. */
export function fileFromProfile({ file }: ComposeService): string {
  return path.posix.join('../..', file);
}

/** `others` are the engine's other services. */
export function serverOfCompose(engine: EngineName, own: ComposeService, others: ComposeService[]): ServerPart {
  const { service, versions } = versionsOf(own, others);
  const taken = versions?.map((version) => service.replace('${version}', version)) ?? [service];
  const left = others.filter(({ name, file }) => file === own.file && !taken.includes(name)).map(({ name }) => name);
  const ofLeft = left.length > 0 ? ` These have no profile: ${left.join(', ')}.` : '';
  return {
    server: { versions, compose: { file: fileFromProfile(own), service } },
    guessed: [`${engine} is the service "${taken.join('", "')}" of ${own.file}, which Compose starts.${ofLeft}`],
  };
}
