import { remedyForMissingExtension, remedyForMissingTool } from '../engines/missing-parts.ts';
import type { Plan } from '../plan/plan.ts';
import { referencedValues } from '../profiles/variables.ts';
import { makeTemplateAndWorkers } from '../schema/copies/make.ts';
import { providerOf } from '../servers/providers.ts';
import { Failure } from '../shared/errors/errors.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { withoutColours } from '../shared/words.ts';
import { databaseContext } from './database.ts';
import { openLending } from './fresh.ts';
import { hookOf, runHook, SET_UP_HOOK_LIMIT } from './hooks.ts';
import type { Setup } from './setup.ts';
import type { Applied, Context } from './state.ts';

/** Of a failed command's output, so much goes into the error, and with it into the report. */
const [LAST_LINES, LAST_CHARACTERS] = [20, 4000];

function endOf(output: string, secrets: string[]): string {
  const lines = hideSecrets(withoutColours(output), secrets).trimEnd().split(/\r?\n/);
  return (lines.slice(-LAST_LINES).join('\n').slice(-LAST_CHARACTERS) || '(empty)').replace(/^/gm, '  | ');
}

async function runMigrate(script: string, applied: Applied, setup: Setup, { settings, log, signal }: Context) {
  const { profile, projectDir } = setup.header;
  const hook = hookOf(`The "migrate" command of "${profile}"`, script, applied, projectDir);
  const lastOutput: string[] = [];
  const onOutput = (lines: string) => {
    if (lastOutput.push(lines) > LAST_LINES) lastOutput.shift();
  };
  log.info(`Migrating "${profile}"`);
  try {
    await runHook(hook, { env: settings.env, signal, limit: SET_UP_HOOK_LIMIT, undoLog: setup, onOutput });
  } catch (error) {
    if (signal.aborted || !(error instanceof Failure)) throw error;
    const secrets = [...applied.secrets, ...referencedValues(script, settings.env)];
    const output = lastOutput.join('');
    throw new Failure(`${error.message} The end of its output:\n${endOf(output, secrets)}`, {
      remedy:
        remedyForMissingExtension(output) ??
        remedyForMissingTool(output) ??
        "Correct the migration, or the command. It runs in the project's directory, with the variables of the tests.",
    });
  }
}

async function migrate(plan: Plan, script: string, setup: Setup, context: Context): Promise<void> {
  const [request, applied] = [await setup.read('request'), await setup.read('applied')];
  if (!request || !applied || setup.has('migrated')) return;
  const modifyExternal = context.settings.modifyExternal || request.settings.modifyExternal;
  const remedy = providerOf(plan).protection?.({ ...context.settings, modifyExternal });
  if (remedy) {
    context.log.warn(`"migrate" is not run on the external database of "${plan.profile.name}".`, { remedy });
  } else {
    await runMigrate(script, applied, setup, context);
    await makeTemplateAndWorkers(plan, databaseContext(setup, context));
  }
  await setup.write('migrated', true);
}

/** Runs `migrate` until it has once succeeded, and has the copies made. The database and the build must be ready. */
export async function finishSchema(setup: Setup, context: Context): Promise<void> {
  const plan = (await setup.read('ready'))?.plan;
  if (plan?.migrate) await migrate(plan, plan.migrate, setup, context);
  await openLending(setup, context);
}
