import type { Profile } from '../profiles/profile.ts';
import { restoreFromTemplate } from '../schema/copies/restore.ts';
import { forgetTemplate } from '../schema/copies/template.ts';
import { providerOf } from '../servers/providers.ts';
import { UsageError } from '../shared/errors/errors.ts';
import type { Settings } from '../shared/settings.ts';
import { companionsOf } from './companions.ts';
import { databaseContext } from './database.ts';
import { closeLending } from './fresh.ts';
import { resetDatabase } from './lifecycle.ts';
import { finishSchema } from './migrate.ts';
import { Setup, Slot, TornDown } from './setup.ts';
import type { Context, Records, Request } from './state.ts';
import { tearDown } from './teardown.ts';
import { undoSteps } from './undo.ts';
import { whenReady } from './up.ts';
import { pauseWatch, resumeWatch } from './watch.ts';

/** The set-up of this project, or else one from another directory of the repository. */
export async function findRunning(profile: Profile, settings: Settings): Promise<{ setup: Setup; request: Request }> {
  const isIt = ({ header }: Setup) => header.kept && header.root === settings.root && header.profile === profile.name;
  const setup = (await Slot.ofKept(profile, settings).open()) ?? (await Setup.all(settings.home)).find(isIt);
  const request = await setup?.read('request');
  if (setup && request) return { setup, request };
  throw new UsageError(`"${profile.name}" is not up.`, { remedy: `Run "db-matrix up ${profile.name}" first.` });
}

/** Replaces or empties the database, and runs its `init` scripts. `migrate` is then to be run again. */
async function startOver({ plan }: Request, before: Records['ready'], setup: Setup, context: Context): Promise<void> {
  const ofDatabase = databaseContext(setup, context);
  await forgetTemplate(ofDatabase);
  await undoSteps(setup, ({ kind }) => kind === 'copy', context);
  await setup.remove('migrated');
  const database = await resetDatabase(plan, before, ofDatabase);
  await setup.write('address', database);
  await setup.write('ready', { ...before, ...database });
}

async function resetMember(setup: Setup, context: Context): Promise<void> {
  const [request, before] = [await setup.read('request'), await setup.read('ready')];
  if (!request || !before) throw new TornDown(setup.header.profile);
  const isRestored = await restoreFromTemplate(before, databaseContext(setup, context));
  if (!isRestored) await startOver(request, before, setup, context);
}

/** A companion that is not ours to empty is left as it is. */
async function resetMembers(setup: Setup, { plan }: Request, context: Context): Promise<void> {
  const companions = [];
  for (const companion of await companionsOf(setup, context)) {
    const ofCompanion = (await companion.setup.read('request'))?.plan;
    if (ofCompanion && !providerOf(ofCompanion).protection?.(context.settings)) companions.push(companion);
    else context.log.info(`The external companion "${companion.profile.name}" is not emptied`);
  }
  // A replica can only follow the server that is there when it starts.
  const own = { setup, context };
  for (const member of plan.startsAfter ? [...companions, own] : [own, ...companions])
    await resetMember(member.setup, member.context);
  for (const member of [...companions, own]) await finishSchema(member.setup, member.context);
}

/** Brings the databases of a profile that is up back to how `init` and `migrate` left them. */
export async function reset(profile: Profile, outer: Context): Promise<void> {
  const { setup, request } = await findRunning(profile, outer.settings);
  for (const secret of request.secrets) outer.log.mask(secret);
  const settings = {
    ...request.settings,
    env: outer.settings.env,
    timeout: outer.settings.timeout ?? request.settings.timeout,
    modifyExternal: outer.settings.modifyExternal || request.settings.modifyExternal,
  };
  // A server of ours that does not come back must not be left half made.
  const isOwnServer = !!providerOf(request.plan).monitor || !!request.plan.profile.companions;

  await whenReady(setup, { ...outer, settings }, async (context) => {
    await pauseWatch(setup, context);
    if (isOwnServer) await setup.enter('preparing');
    try {
      await closeLending(setup, context);
      await resetMembers(setup, request, context);
      await resumeWatch(setup, context);
      await setup.enter('up');
    } catch (error) {
      if (isOwnServer) await tearDown(setup, context);
      throw error;
    }
  });
}
