import { fromEcosystems } from '../engines/words.ts';

/** The remedy for an error that names a module which is not installed, if that is some engine's driver in this language. */
export function remedyForMissingDriver(language: string, modules: string[]): string | undefined {
  const drivers = fromEcosystems(({ driverModules }) => driverModules?.[language]);
  const missing = modules.find((name) => drivers.includes(name));
  return (
    missing &&
    `Install the driver ${missing} in build-command, or name the one that is installed in the profile's url-scheme`
  );
}
