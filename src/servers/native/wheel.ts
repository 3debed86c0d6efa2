import path from 'node:path';
import { downloadWheel } from '../../artifacts/servers/pip.ts';
import { unpackBuild } from '../../artifacts/servers/unpack.ts';
import type { ServerWheel } from '../../engines/native.ts';
import type { Plan } from '../../plan/plan.ts';
import { Failure } from '../../shared/errors/errors.ts';
import type { DatabaseContext } from '../context.ts';
import { fetchBuild } from './fetch-build.ts';
import { entryName, isVersion, keptBuilds } from './find-build.ts';
import { buildsIn, keptOrMade } from './store.ts';
import { linkTree } from './trees.ts';

/** The directory of the store that has the wheel unpacked. It is fetched if it is not there. */
export function unpackedWheel(wheel: ServerWheel, context: DatabaseContext): Promise<string> {
  const { settings, signal, undoLog, log } = context;
  const options = { env: settings.env, signal, undoLog };
  const entry = path.join(buildsIn(settings.home), entryName(wheel.name, wheel.version));
  return keptOrMade(entry, context, async (directory) => {
    const file = await downloadWheel(wheel, path.dirname(directory), options, log);
    await unpackBuild(file, directory, wheel.unneeded, options);
  });
}

/** As `unpackedWheel`, with TLS in the client tools of one major version. */
export async function wheelWithTls(wheel: ServerWheel, major: string, plan: Plan, context: DatabaseContext) {
  if (process.platform !== 'linux') throw new Failure(`Those in ${wheel.name} have no TLS on this system.`);
  const { home } = context.settings;
  const entry = path.join(buildsIn(home), entryName(`${wheel.name}+tls${major}`, wheel.version));
  return keptOrMade(entry, context, async (directory) => {
    linkTree(await unpackedWheel(wheel, context), directory);
    const kept = keptBuilds(plan, home).find(({ version }) => isVersion(version, major));
    const ofThatVersion = { ...plan, profile: { ...plan.profile, version: major } };
    wheel.addTls(directory, kept ?? (await fetchBuild(ofThatVersion, [], context)));
  });
}
