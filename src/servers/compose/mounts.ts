// A set-up writes to nothing of the host's. It gets an empty volume for a directory of data, and may only read the rest.

import { readdirSync } from 'node:fs';
import { digest } from '../../shared/files/digest.ts';
import { kindOf } from '../../shared/files/fs.ts';
import type { Image } from '../container/image.ts';
import { type Model, type Mount, type ServiceModel, unescaped } from './model.ts';

/** Where servers keep their data, logs and sockets, whether or not their image declares a volume there. */
const USUAL_PLACES =
  /^\/(var\/(lib|opt)|bitnami)\/[a-z\d]+(\/(pg)?data\w*)?$|^\/(var\/log|(var\/)?run)\/(?!secrets)[\w-]+$/;
const OF_SETTINGS = /^\/(usr\/local\/)?etc(\/|$)|^\/docker-entrypoint/;
const DATA_VARIABLE = /DATA(_?DIR)?$/;

/** A volume that is only another name for a directory of the host is treated as that directory. */
function asWritten(mount: Mount, { volumes = {} }: Model): Mount {
  const options = mount.type === 'volume' ? volumes[mount.source ?? '']?.driver_opts : undefined;
  if (!options?.device || options.type === 'tmpfs') return mount;
  return { type: 'bind', source: options.device, target: mount.target, read_only: mount.read_only };
}

function hasNothingToRead(source: string): boolean {
  if (kindOf(source) !== 'directory') return !kindOf(source);
  try {
    return readdirSync(source).every((name) => name.startsWith('.git') || name === '.keep');
  } catch {
    // It belongs to a container's user, so it is a server's.
    return true;
  }
}

function isDataPlace(target: string, { environment, command }: ServiceModel, image: Image | undefined): boolean {
  const variables = Object.entries({ ...image?.env, ...environment });
  const named = variables.flatMap(([name, value]) => (DATA_VARIABLE.test(name) && value ? [value] : []));
  const byFlag = /(?:--datadir[= ]|--dir |-D )(\/\S+)/.exec([command].flat().join(' '))?.[1] ?? [];
  const places = [...(image?.volumes ?? []), ...named, byFlag].flat();
  if (OF_SETTINGS.test(target)) return false;
  return USUAL_PLACES.test(target) || places.some((place) => `${place}/`.startsWith(`${target}/`));
}

/** The host's directories that hold a server's data. A job's image may declare a volume for the scripts that it reads. */
function dataDirectories(model: Model, images: Map<string, Image>, jobs: string[]): Set<string> {
  const found = new Set<string>();
  for (const [name, service] of Object.entries(model.services)) {
    for (const { type, source = '', target, read_only } of (service.volumes ?? []).map((each) =>
      asWritten(each, model),
    )) {
      if (type !== 'bind') continue;
      const mayBeData = !read_only && !jobs.includes(name) && kindOf(unescaped(source)) === 'directory';
      const isData = mayBeData && isDataPlace(target.replace(/\/$/, ''), service, images.get(name));
      if (isData || hasNothingToRead(unescaped(source))) found.add(source);
    }
  }
  return found;
}

/** Changes the model's mounts and volumes. `images` are by service. */
export function isolateMounts(
  model: Model,
  images: Map<string, Image>,
  jobs: string[],
  labels: Record<string, string>,
): void {
  const data = dataDirectories(model, images, jobs);
  const volumes: NonNullable<Model['volumes']> = {};
  const isolated = (mount: Mount): Mount => {
    const { type, source, target, read_only, bind } = mount;
    if (!source || (type !== 'bind' && type !== 'volume')) return mount;
    if (type === 'volume') {
      volumes[source] = { driver_opts: model.volumes?.[source]?.driver_opts, labels };
      return mount;
    }
    if (data.has(source)) {
      const name = `data-${digest(source, 8)}`;
      volumes[name] = { labels };
      return { type: 'volume', source: name, target, read_only };
    }
    // "Z" would take the file away from the developer's container. A runtime on another machine must not make it up.
    return { ...mount, read_only: true, bind: bind?.selinux ? { selinux: 'z' } : { create_host_path: false } };
  };
  for (const service of Object.values(model.services)) {
    service.volumes = service.volumes?.map((mount) => isolated(asWritten(mount, model)));
  }
  model.volumes = volumes;
}
