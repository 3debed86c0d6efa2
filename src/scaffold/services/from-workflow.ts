// The keys with which a profile starts what a workflow has as a service.

import { join } from 'shlex';
import { withOfficialNames } from '../../engines/images.ts';
import { containerOf, type EngineName } from '../../engines/registry.ts';
import { fromEcosystems } from '../../engines/words.ts';
import { withoutAccount } from '../../plan/account.ts';
import { UNKNOWN } from '../habits/expressions.ts';
import type { Container } from '../habits/services.ts';
import { withoutOptions } from '../habits/shell.ts';
import type { ServerKeys, ServerPart } from '../project.ts';

/** Set-up waits for the server, names its container, and chooses where its data is. */
const NEEDLESS_OPTIONS = /^(--health-[\w-]+|--name|--hostname|--network(-alias)?|--restart|--tmpfs|--mount)(=|$)/;
/** These say where a server is, which set-up decides, or accept a licence, which is the user's to do. */
const NEEDLESS_VARIABLES = /(HOST|PORT)$|^(ACCEPT_EULA|LICENSE)$/;

type Written = Pick<Container, 'name' | 'file' | 'env' | 'command' | 'options' | 'otherKeys'>;

const isKnown = (text: string) => !text.includes('${');

/** Docker Hub's own images have one name on every mirror. A digest has no place in a version. */
function partsOf(image: string): { repository: string; tag: string } {
  const plain = image.replace(/^(.*\/library|docker\.io|library)\//, '').replace(/@.*/, '');
  const [, repository = plain, tag = 'latest'] = /^(.*):([^/]+)$/.exec(plain) ?? [];
  return { repository, tag };
}

export function inOrder(versions: string[]): string[] {
  return [...new Set(versions)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** Of the images that the jobs have for one engine, those of the first one's repository. */
function imageKeys(engine: EngineName, images: string[]): ServerKeys {
  const [first] = images;
  if (!first) return {};
  const { repository } = partsOf(first);
  const tags = images.map(partsOf).flatMap((each) => (each.repository === repository ? each.tag : []));
  const { images: ofVendor, version: usual } = containerOf(engine);
  const orUsual = tags.map((tag) => (tag === 'latest' && usual ? usual : tag));
  const isVendors = orUsual.every((tag) => partsOf(ofVendor?.of(tag) ?? '').repository === repository);
  const versions = inOrder(isVendors ? orUsual : tags);
  if (versions.length > 1) return { image: isVendors ? undefined : `${repository}:\${version}`, versions };
  if (!isVendors) return { image: first };
  return tags[0] === 'latest' ? {} : { version: versions[0] };
}

/** A profile's `container`, and what could not be carried over into it. */
export function containerPart({ name, file, env, command, options, otherKeys }: Written, port?: number): ServerPart {
  const known = Object.entries(env).filter(([, value]) => isKnown(value));
  const lists = { args: command, options: withoutOptions(options, NEEDLESS_OPTIONS) };
  const container: NonNullable<ServerKeys['container']> = port ? { port } : {};
  const lost = [...Object.keys(env).filter((key) => !isKnown(env[key] ?? '')), ...otherKeys];
  if (known.length > 0) container.env = Object.fromEntries(known);
  for (const key of ['args', 'options'] as const) {
    if (!lists[key].every(isKnown)) lost.push(key === 'args' ? 'command' : key);
    else if (lists[key].length > 0) container[key] = key === 'options' ? [join(lists[key])] : lists[key];
  }
  const todo = `The service "${name}" of ${file} also has ${lost.join(', ')}. If the tests need that, add it to its profile.`;
  return { server: Object.keys(container).length > 0 ? { container } : {}, todo: lost.length > 0 ? [todo] : [] };
}

/** Any variable that is left keeps the profile from running with no Docker, so only those stay that change the server. */
function settingsAmong(env: Record<string, string>, engine: EngineName): Record<string, string> {
  const { accountVariables } = containerOf(engine);
  const ofClients = fromEcosystems(({ clientVariables }) => clientVariables);
  const isNeedless = (name: string, value: string) =>
    value === '' ||
    NEEDLESS_VARIABLES.test(name) ||
    (name === 'TZ' && value === 'UTC') ||
    ofClients.some((pattern) => pattern.test(name)) ||
    accountVariables?.anyPassword?.some(([other]) => other === name);
  const others = Object.entries(withoutAccount(withOfficialNames(env, engine), accountVariables));
  return Object.fromEntries(others.filter(([name, value]) => !isNeedless(name, value)));
}

/** `services` are those of one engine, the likeliest first. The others only add their versions. */
export function serverLike(engine: EngineName, services: [Container, ...Container[]]): ServerPart {
  const [service] = services;
  const { name, file, image } = service;
  const keys = imageKeys(engine, services.map((each) => each.image).filter(isKnown));
  const { server, todo = [] } = containerPart({ ...service, env: settingsAmong(service.env, engine) });
  if (!services.some((each) => isKnown(each.image))) {
    const shown = image.replaceAll(UNKNOWN, '…');
    todo.push(`Only a run knows the image ${shown} of ${file}. Set "version" or "image" in the profile ${engine}.`);
  }
  return { server: { ...keys, ...server }, guessed: [`${engine} is the service "${name}" of ${file}.`], todo };
}
