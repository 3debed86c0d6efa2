import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { resetDatabase } from '../databases/database.ts';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { Failure, UsageError } from '../shared/errors.ts';
import { ifPresent } from '../shared/files.ts';
import { isAlive } from '../shared/process-id.ts';
import { type Applied, apply, runHooks } from './apply.ts';
import { awaitRecord, databaseContext, provision, WORKER_LOG } from './provision.ts';
import { isServedBy, makeRequest, type Request } from './request.ts';
import { type Context, createSession, listSessions, type Session } from './session.ts';
import { obituary, sweep, tearDown } from './teardown.ts';

async function findKept(name: string, { settings }: Pick<Context, 'settings'>): Promise<Session | undefined> {
  return (await listSessions(settings.home)).find(
    ({ header }) => header.kept && header.projectDir === settings.projectDir && header.profile === name,
  );
}

/** The earlier set-up of this profile, if it can go on. One that cannot is torn down. */
async function resume(session: Session, profile: Profile, context: Context): Promise<Request | undefined> {
  const { owner, id } = session.header;
  const exists = async () => (await findKept(profile.name, context))?.header.id === id;
  while (owner.pid !== process.pid && isAlive(owner) && !(await session.read('applied')) && (await exists())) {
    await sleep(50, undefined, { signal: context.signal });
  }
  if (!(await exists())) return undefined;
  const request = await session.read('request');
  const death = await obituary(session);
  if (death) context.log.warn(death);
  else if (request && (await session.read('applied')) && (await isServedBy(request, profile, context.settings)))
    return request;
  else context.log.info(`"${profile.name}" has changed since it was set up, so it starts anew`);
  if (!(await tearDown(session, context)))
    throw new Failure(`The earlier set-up of "${profile.name}" is in the way.`, { remedy: 'Mend the cause above.' });
  return undefined;
}

async function openSession(profile: Profile, context: Context): Promise<{ session: Session; request?: Request }> {
  for (let attempt = 0; attempt < 10; attempt++) {
    const created = await createSession(profile, context.settings, true);
    if (created) return { session: created };
    const session = await findKept(profile.name, context);
    const request = session && (await resume(session, profile, context));
    if (session && request) return { session, request };
  }
  throw new Failure(`"${profile.name}" was set up by a newer db-matrix, or its state is damaged.`, {
    remedy: `Run "db-matrix down" with that release, or remove ${path.join(context.settings.home, 'state')}.`,
  });
}

async function awaitDatabase(session: Session, { log, signal }: Context): Promise<void> {
  const { version, plan } = await awaitRecord(session, 'ready', signal).finally(async () => {
    const told = await ifPresent(readFile(path.join(session.directory, WORKER_LOG), 'utf8'));
    if (told?.trim()) log.info(told.trimEnd());
  });
  const { host, port } = plan.connection;
  log.info(
    `"${plan.profile.name}" is ready: ${version ?? plan.engine}${host ? ` at ${host}:${port}` : `, ${plan.source}`}`,
  );
}

/**
 * Sets a profile up and leaves it so. `opened` learns the session before anything is started.
 * A failure leaves nothing behind of what this call started.
 */
export async function setUp(
  profile: Profile,
  context: Context,
  opened?: (session: Session) => Promise<void>,
): Promise<Applied> {
  for (const secret of secretsOf(profile)) context.log.mask(secret);
  await sweep(context);
  const { session, request: earlier } = await openSession(profile, context);
  try {
    await opened?.(session);
    const request = earlier ?? (await makeRequest(profile, session, context));
    for (const secret of request.secrets) context.log.mask(secret);
    if (!earlier) await provision(request, session, context);
    if (context.settings.wait) await awaitDatabase(session, context);
    const applied = await apply(request, session, context);
    if (context.settings.wait || request.plan.source === 'embedded') await runHooks(session, context);
    context.signal.throwIfAborted();
    return applied;
  } catch (error) {
    if (!earlier || !(await session.read('ready'))) await tearDown(session, context);
    throw context.signal.aborted ? context.signal.reason : error;
  }
}

/** Empties the database of a profile that is up, and runs its `init` scripts again. */
export async function reset(profile: Profile, outer: Context): Promise<void> {
  // It may have been set up from another directory of the repository.
  const isIt = ({ header }: Session) =>
    header.kept && header.root === outer.settings.root && header.profile === profile.name;
  const session = (await findKept(profile.name, outer)) ?? (await listSessions(outer.settings.home)).find(isIt);
  const request = await session?.read('request');
  if (!session || !request)
    throw new UsageError(`"${profile.name}" is not up.`, { remedy: `Run "db-matrix up ${profile.name}" first.` });
  for (const secret of request.secrets) outer.log.mask(secret);
  const { env, modifyExternal, timeout = request.settings.timeout } = outer.settings;
  const context = {
    ...outer,
    settings: { ...request.settings, env, timeout, modifyExternal: modifyExternal || request.settings.modifyExternal },
  };
  const before = await awaitRecord(session, 'ready', context.signal);
  try {
    const database = await resetDatabase(request.plan, before, databaseContext(session, context));
    await session.write('address', database);
    await session.write('ready', { ...before, ...database });
  } catch (error) {
    // A container that did not come back must not be left half made.
    if (before.container) await tearDown(session, context);
    throw error;
  }
}
