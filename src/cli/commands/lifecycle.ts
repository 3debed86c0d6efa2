import { pathWith } from '../../handoff/client-tools.ts';
import { warnOfOverruled } from '../../io/overruled.ts';
import { shellWord } from '../../io/repeat.ts';
import { makePlan } from '../../plan/make.ts';
import { findProfiles } from '../../profiles/find.ts';
import { secretsOf } from '../../profiles/secrets.ts';
import { matcher, pickProfile } from '../../profiles/select.ts';
import { down as takeAllDown } from '../../setup/down.ts';
import { reset as resetProfile } from '../../setup/reset.ts';
import { setUp } from '../../setup/up.ts';
import { exportedBy, unsetBy } from '../../setup/variables.ts';
import { ProfileErrors } from '../../shared/errors/errors.ts';
import { textTable } from '../../shared/formats/table.ts';
import { interruptSignal } from '../../shared/processes/interrupt.ts';
import { hideSecrets } from '../../shared/secrets/hide.ts';
import { type Invocation, print, printJson } from '../command.ts';
import { namedProfile } from './inspect.ts';

export async function drivers(invocation: Invocation): Promise<void> {
  const { settings, log } = invocation;
  const profile = await namedProfile(invocation);
  for (const secret of secretsOf(profile, settings.properties)) log.mask(secret);
  const { dependencies } = makePlan(profile, settings);
  if (JSON.stringify(dependencies).includes('${env.')) throw new ProfileErrors(profile.unset);
  const { fetchFromUsersRepositories } = await import('../../languages/jvm/drivers.ts');
  const context = { settings, log, signal: interruptSignal() };
  const { classpath } = await fetchFromUsersRepositories({ ...profile, dependencies }, context);
  print(classpath.join('\n'));
}

export async function up(invocation: Invocation): Promise<void> {
  const { inputs, settings, log, has } = invocation;
  const profile = await namedProfile(invocation);
  warnOfOverruled([profile], inputs, ['native', 'migrate', 'workers'], log);
  const { applied } = await setUp(profile, { settings, log, signal: interruptSignal() });
  if (has('json')) return printJson(applied.outputs);
  if (has('shell')) {
    const exported = exportedBy(applied);
    const variables = { ...exported, ...pathWith(applied.clientTools, { ...settings.env, ...exported }) };
    const lines = Object.entries(variables).map(([name, value]) => `export ${name}=${shellWord(value)}\n`);
    const inTheWay = unsetBy(applied).filter((name) => name in settings.env);
    if (inTheWay.length > 0) lines.push(`unset ${inTheWay.join(' ')}\n`);
    return void process.stdout.write(lines.join(''));
  }
  print(
    textTable(
      Object.entries(applied.outputs)
        .filter(([, value]) => value)
        .map(([name, value]) => [name, hideSecrets(value, applied.secrets)]),
    ),
  );
  log.info(`To use it in this shell: eval "$(db-matrix up ${applied.outputs.profile} --shell)"`);
}

export async function down({ args: [name], settings, log, has }: Invocation): Promise<number> {
  // A first interrupt must not cut a tear-down short.
  interruptSignal();
  const isNamed = matcher(name ?? 'all');
  const request = { isNamed, anyRepository: has('all'), force: has('force') };
  const { foundAny, isComplete } = await takeAllDown(request, { settings, log });
  if (foundAny) return isComplete ? 0 : 1;
  if (name) {
    const { profiles } = await findProfiles(settings);
    // This fails, with the names that come closest.
    if (profiles.length > 0 && !profiles.some(isNamed)) pickProfile(profiles, name);
  }
  log.info(name ? `"${name}" is not up` : 'Nothing is up');
  return 0;
}

export async function reset(invocation: Invocation): Promise<void> {
  const { settings, log } = invocation;
  const profile = await namedProfile(invocation);
  await resetProfile(profile, { settings, log, signal: interruptSignal() });
  log.info(`"${profile.name}" is as set-up left it`);
}
