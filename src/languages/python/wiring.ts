import { fromEcosystems } from '../../engines/words.ts';
import { remedyForMissingDriver } from '../missing-driver.ts';

/** For a module of one of SQLAlchemy's default drivers, which a project may never have meant to use. */
function remedyForDefaultDriver(modules: string[]): string | undefined {
  const schemes = new Map(fromEcosystems(({ sqlAlchemy }) => Object.entries(sqlAlchemy?.inPlaceOfDefaults ?? {})));
  const missing = modules.find((name) => schemes.has(name));
  if (!missing) return undefined;
  return `Install the driver ${missing} in build-command. For SQLAlchemy, you can name another in the profile: url-scheme: ${schemes.get(missing)}`;
}

export function wiringRemedy(failure: string): string | undefined {
  const variable = /KeyError: '(DATABASE_URL|DB_\w+)'/.exec(failure)?.[1];
  if (variable)
    return `Something removes ${variable} on its way to the tests. For tox, add: passenv = DATABASE_URL, DB_*, PG*`;
  const modules = [...failure.matchAll(/No module named '([^']+)'/g)].map(([, name = '']) => name);
  return remedyForDefaultDriver(modules) ?? remedyForMissingDriver('python', modules);
}
