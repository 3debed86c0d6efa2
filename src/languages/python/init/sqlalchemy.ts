// SQLAlchemy takes its driver from the URL's scheme, and a driver is either sync or async.

import type { SqlAlchemyDriver } from '../../../engines/ecosystem.ts';
import type { EngineName } from '../../../engines/registry.ts';
import { ecosystemOf, fromEcosystems } from '../../../engines/words.ts';
import { isAside, type ProjectFiles } from '../../../scaffold/files.ts';
import { type OwnUrl, serverUrl } from '../../../scaffold/own-url.ts';
import type { ProfilePart, Situation } from '../../../scaffold/project.ts';

interface Driver extends SqlAlchemyDriver {
  dialect: string;
}

type Mode = Driver['modes'][number];

/** Several engines may have one dialect. */
const DIALECTS = [...new Set(fromEcosystems(({ sqlAlchemy }) => sqlAlchemy))];
const DRIVERS: Driver[] = DIALECTS.flatMap(({ name, drivers }) => drivers.map((each) => ({ ...each, dialect: name })));

const MOST_SOURCES = 2000;
const isAsyncOnly = ({ modes }: Driver) => !modes.includes('sync');
const schemeOf = ({ dialect, name }: Driver) => `${dialect}+${name}`;

export class SqlAlchemy {
  readonly #own: Driver[];
  /** One for all profiles, since one piece of code opens them all. */
  readonly #mode: Mode;
  readonly #hasBothKinds: boolean;

  constructor(files: ProjectFiles, manifests: string) {
    this.#own = DRIVERS.filter(({ sign }) => sign.test(manifests));
    this.#hasBothKinds = this.#own.some(isAsyncOnly) && !this.#own.every(isAsyncOnly);
    const sources = files
      .find(/\.py$/)
      .filter((name) => !isAside(name))
      .slice(0, MOST_SOURCES);
    const isAllAsync = this.#own.length > 0 && this.#own.every(isAsyncOnly);
    this.#mode =
      isAllAsync || sources.some((name) => files.read(name).includes('create_async_engine(')) ? 'async' : 'sync';
  }

  #driverFor(engine: EngineName, mode: Mode): Driver | undefined {
    const fits = ({ dialect, modes }: Driver) =>
      dialect === ecosystemOf(engine).sqlAlchemy?.name && modes.includes(mode);
    return this.#own.find(fits) ?? DRIVERS.find(fits);
  }

  profilePart(engine: EngineName, { hasOwnUrl }: Situation): ProfilePart {
    const driver = this.#driverFor(engine, this.#mode);
    // The scheme in the project's own URL outweighs a guess among its drivers.
    if (!driver || (this.#hasBothKinds && hasOwnUrl)) return {};
    const choice =
      this.#mode === 'async' ? 'an async driver, since the code calls' : 'a sync driver, since the code never calls';
    const guessed = this.#hasBothKinds ? [`Each url-scheme names ${choice} create_async_engine.`] : [];
    return { keys: { 'url-scheme': schemeOf(driver) }, guessed };
  }

  /** For a variable that has a URL of another engine: one with a driver of the same kind. */
  connectionFor(engine: EngineName, other: OwnUrl | undefined): string | undefined {
    if (!other || !this.#hasBothKinds || ecosystemOf(engine).isPlainFile) return undefined;
    const isAsync = DRIVERS.some((driver) => isAsyncOnly(driver) && other.scheme?.endsWith(`+${driver.name}`));
    const driver = this.#driverFor(engine, isAsync ? 'async' : 'sync');
    return driver && serverUrl(schemeOf(driver));
  }

  /** The packages of the drivers that the profiles name, and that the project lacks. */
  missingPackages(engines: EngineName[]): string[] {
    const modes: Mode[] = this.#hasBothKinds ? ['sync', 'async'] : [this.#mode];
    const needed = engines.flatMap((engine) => modes.flatMap((mode) => this.#driverFor(engine, mode) ?? []));
    return [...new Set(needed.filter((driver) => !this.#own.includes(driver)).map((driver) => driver.package))];
  }
}
