import { LIBPQ_DEFAULTS, libpqVariables, usersLibpqVariables } from '../databases/connection-strings/libpq.ts';
import { integrate, renewIntegration } from '../integrations/integrate.ts';
import { type Staged, stage } from '../integrations/stage.ts';
import { overrideProperties, readConnection, withConnection } from '../profiles/connection-keys.ts';
import { digest } from '../shared/digest.ts';
import { Failure } from '../shared/errors.ts';
import { variablesOf } from '../shared/outputs.ts';
import { isAlive } from '../shared/process-id.ts';
import { type BuildSettings, type Environment, writtenPaths } from '../shared/settings.ts';
import { type Hook, hookVariable, runHook } from './hooks.ts';
import { awaitRecord } from './provision.ts';
import type { Request } from './request.ts';
import { type Context, listSessions, type Session } from './session.ts';
import { replay } from './teardown.ts';

/** What a command needs to use the profile. */
export interface Applied extends Staged {
  /** The connection's variables and the profile's own. */
  variables: Record<string, string>;
  /** The variables that lead Gradle and Maven to the profile. */
  buildVariables: Record<string, string>;
  /** The variables that another profile had set and this one does not, with what they were before. */
  withdrawn: Record<string, string>;
  secrets: string[];
}

/** Takes the project's files back from the profiles that came before. Gives what their variables had replaced. */
async function displaceOthers(session: Session, writes: boolean, context: Context): Promise<Record<string, string>> {
  const replaced: Record<string, string> = {};
  for (const other of await listSessions(context.settings.home)) {
    const { id, projectDir, root, kept, owner, profile } = other.header;
    if (id === session.header.id || root !== session.header.root) continue;
    if (kept) Object.assign(replaced, (await other.read('applied'))?.replaced);
    if (projectDir !== session.header.projectDir || !(await other.entries()).some(({ entry }) => entry.kind === 'file'))
      continue;
    if (kept || !isAlive(owner)) {
      context.log.info(`Taking "${profile}" out of the project's files`);
      await replay(other, context, 'file');
    } else if (writes) {
      throw new Failure(`Another run (process ${owner.pid}) has written "${profile}" into this project's files.`, {
        remedy: 'Wait until it has ended.',
      });
    }
  }
  return replaced;
}

function hookOf(title: string, script: string, applied: Applied, cwd: string): Hook {
  const more = (['container-id', 'cache-hit'] as const).map((name) => [hookVariable(name), applied.outputs[name]]);
  return {
    title,
    script,
    cwd,
    secrets: applied.secrets,
    variables: { ...applied.variables, ...applied.buildVariables, ...Object.fromEntries(more) },
  };
}

/** Hands the profile to the build. Done again for one session, it repeats only what has changed. */
export async function apply(request: Request, session: Session, context: Context): Promise<Applied> {
  const { settings, signal } = context;
  const earlier = await session.read('applied');
  const { augment, filterCopy, resourcesTo, extend, integrate: integrates, exportEnv } = settings;
  const asked: BuildSettings = { augment, filterCopy, resourcesTo, extend, integrate: integrates, exportEnv };
  const build =
    earlier && writtenPaths(asked).length === 0 && !extend
      ? { ...earlier.build, integrate: integrates, exportEnv }
      : asked;

  const database = await awaitRecord(session, 'address', signal);
  const { plan } = database;
  // Overrides that set-up has not seen yet are added. The connection is the database's, and stays.
  const added = Object.entries(settings.properties).filter(
    ([key, value]) => request.settings.properties[key] !== value,
  );
  const properties = withConnection(
    overrideProperties(plan.properties, Object.fromEntries(added)),
    readConnection(plan.properties),
  );
  const staged = await stage(
    { ...database, plan: { ...plan, properties } },
    await awaitRecord(session, 'drivers', signal),
    session.directory,
  );
  const unchanged = earlier && digest([earlier.build, earlier.properties]) === digest([build, staged.properties]);

  const writes = writtenPaths(build).length > 0;
  const replacedByOthers = await displaceOthers(session, writes, context);
  if (earlier && !unchanged) await replay(session, context, 'file');
  const written = (await session.entries()).flatMap(({ entry }) => (entry.kind === 'file' ? [entry] : []));
  const files = {
    id: session.header.id,
    directory: session.directory,
    journal: session,
    earlier: written,
    log: context.log,
  };
  if (writes) await (await import('../integrations/files/project-files.ts')).writeProjectFiles(staged, build, files);
  const libpq = libpqVariables(plan, settings.env);
  const contested = libpq.kept.filter((name) => !(name in staged.env));
  if (contested.length > 0 && exportEnv) {
    context.log.warn(`The environment has its own ${contested.join(', ')}, which set-up does not replace.`, {
      remedy: 'Unset them if the tests or psql find the database by these variables.',
    });
  }
  const applied: Applied = {
    ...staged,
    variables: { ...variablesOf(staged.outputs), ...libpq.variables, ...staged.env },
    buildVariables: build.integrate
      ? await integrate(plan, staged, { ...settings, env: { ...settings.env, ...staged.env } }, files)
      : {},
    withdrawn: {},
    secrets: request.secrets,
  };
  const names = [...Object.keys(staged.env), ...Object.keys(applied.buildVariables)];
  applied.withdrawn = Object.fromEntries(
    Object.entries(replacedByOthers).filter(([name]) => !names.includes(name) && !(name in applied.variables)),
  );
  const replaced = Object.fromEntries(
    names.map((name) => [name, earlier?.replaced[name] ?? replacedByOthers[name] ?? settings.env[name] ?? '']),
  );
  for (const name of Object.keys(libpq.variables)) replaced[name] = LIBPQ_DEFAULTS[name] ?? '';

  if (build.extend && !unchanged)
    await runHook(hookOf('The "extend" command', build.extend, applied, settings.cwd), settings.env, signal);
  await session.write('applied', { ...applied, build, replaced });
  return applied;
}

/** Runs the `before` hook until it has once succeeded, and arranges for the `after` hook. The database must be ready. */
export async function runHooks(session: Session, { settings, signal }: Context): Promise<void> {
  const [request, applied] = [await session.read('request'), await session.read('applied')];
  if (!request || !applied || (await session.read('hooked'))) return;
  const { name, hooks } = request.plan.profile;
  const hook = (when: string, script: string) =>
    hookOf(`The "${when}" hook of "${name}"`, script, applied, session.header.projectDir);
  if (hooks.after && !(await session.entries()).some(({ entry }) => entry.kind === 'hook')) {
    await session.record({ kind: 'hook', ...hook('after', hooks.after) });
  }
  if (!hooks.before) return;
  await runHook(hook('before', hooks.before), settings.env, signal);
  await session.write('hooked', true);
}

/** Every variable to set for the commands that follow. */
export function exportedBy(
  { withdrawn, variables, buildVariables }: Applied,
  { exportEnv }: Pick<BuildSettings, 'exportEnv'>,
): Record<string, string> {
  return { ...withdrawn, ...(exportEnv && variables), ...buildVariables };
}

/** `env`, as a later step has been given it, with what set-up exported put back. Only a user's own `PG*` win. */
export function withExported(applied: Applied & { build: BuildSettings }, env: Environment): Environment {
  const variables = applied.build.exportEnv ? applied.variables : {};
  const merged = { ...env, ...variables, ...usersLibpqVariables(env), ...(applied.build.exportEnv && applied.env) };
  return { ...merged, ...renewIntegration(applied.buildVariables, merged) };
}
