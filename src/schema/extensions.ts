import type { Extensions } from '../engines/extensions.ts';
import { ENGINES } from '../engines/registry.ts';
import type { Plan } from '../plan/plan.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import type { Logger } from '../shared/log.ts';
import type { Connection } from '../sql/connection.ts';
import { majorVersionOf } from '../sql/version.ts';

function howToGet(name: string, { image, source }: Plan, extensions: Extensions, connection: Connection): string {
  const install = extensions.howToInstall(name, majorVersionOf(connection));
  if (!image && source !== 'compose') return install;
  const version = String(majorVersionOf(connection));
  const known = extensions.imageFor([name], version).image;
  const choose = source === 'compose' ? 'give the service in the Compose file an image' : 'set "image" to one';
  return `Check its name, or ${choose} that has it${known ? `, such as ${known}` : ''}. In an image of your own: ${install}`;
}

/** Creates those that the database lacks. `protection` is why it must be left alone, as the remedy to show. */
export async function createExtensions(
  plan: Plan,
  connection: Connection,
  protection: string | undefined,
  log: Logger,
): Promise<void> {
  const { profile, engine, image, source } = plan;
  const { extensions } = ENGINES[engine];
  if (!extensions) return;
  for (const name of profile.extensions ?? []) {
    const state = await extensions.stateOf(connection, name);
    if (state === 'present') continue;
    const remedy = howToGet(name, plan, extensions, connection);
    if (state === 'unavailable') {
      const message = `The server of "${profile.name}" (${image ?? source}) has no extension ${name}.`;
      throw new Failure(message, { ...profile.origin, remedy });
    }
    if (protection) {
      log.warn(`The extension ${name} is not created in the external database of "${profile.name}".`, {
        remedy: protection,
      });
      continue;
    }
    await extensions.create(connection, name).catch((error) => {
      throw new Failure(`The extension ${name} of "${profile.name}" could not be created: ${messageOf(error)}`, {
        ...profile.origin,
        remedy: extensions.remedyForRefusal(messageOf(error), name) ?? remedy,
      });
    });
  }
}
