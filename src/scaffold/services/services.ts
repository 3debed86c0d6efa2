// The servers that a project already has: the services of its workflows, or else those of its Compose files.

import { ENGINES, type EngineName } from '../../engines/registry.ts';
import { chooseFor, serves } from '../../engines/words.ts';
import { type Store, storeOf } from '../../profiles/compose/stores.ts';
import type { Routine } from '../habits/habits.ts';
import { asDatabase, type Service } from '../habits/services.ts';
import type { ServerPart } from '../project.ts';
import type { Variable } from '../variables/find.ts';
import { type Companion, companionLike, companionOfCompose } from './companions.ts';
import { type ComposeService, callsCompose } from './compose-files.ts';
import { asContainer, fileFromProfile, obstacleOf, serverOfCompose } from './from-compose.ts';
import { serverLike } from './from-workflow.ts';

export interface OwnServer extends ServerPart {
  /** The one whose account the profile has. */
  service?: Service;
}

/** Finds a store in code, or in an action's name. */
function wordFor({ name, scheme }: Store): RegExp {
  return new RegExp(`(\\b|_|io)(${name}|${!scheme || scheme === 'http' ? name : scheme})`, 'i');
}

/** A job may start a store by an action or by Compose, and not as a service. */
function mayStart({ actions, calls }: Routine, store: Store): boolean {
  return actions.some((action) => wordFor(store).test(action)) || calls.some(({ words }) => callsCompose(words));
}

export class OwnServices {
  readonly #jobs: Routine[];
  readonly #ofCompose: ComposeService[];
  readonly #usesCompose: boolean;

  /**
   * `jobs` are those that test the project, the likeliest first. A Compose file is often for development alone, and takes
   * away the run with no Docker. So without `usesCompose` it is only mentioned.
   */
  constructor(jobs: Routine[], ofCompose: ComposeService[], usesCompose: boolean) {
    this.#jobs = jobs;
    this.#ofCompose = ofCompose;
    this.#usesCompose = usesCompose;
  }

  /** The engines to test on, where `ofDrivers` are those that the project's manifests name. */
  engines(ofDrivers: EngineName[]): EngineName[] {
    const servers = ofDrivers.filter((engine) => ENGINES[engine].container);
    // A database for which the project has no driver is that of another service.
    const hasDriver = (engine: EngineName) => servers.length === 0 || servers.some((driver) => serves(driver, engine));
    const ofJobs = this.#jobs.flatMap(({ containers }) => containers.flatMap(({ engine }) => engine ?? []));
    const ofServices = [...ofJobs, ...this.#ofCompose.flatMap(({ engine }) => engine ?? []).filter(hasDriver)];
    // A driver for MySQL in a project that runs MariaDB is MariaDB's.
    const isAnothers = (driver: EngineName) =>
      !ofServices.includes(driver) && ofServices.some((engine) => serves(driver, engine));
    return [...new Set([...ofDrivers.filter((driver) => !isAnothers(driver)), ...ofServices])];
  }

  serverFor(engine: EngineName): OwnServer {
    const [ofJob, ...ofOtherJobs] = this.#jobs.flatMap((job) =>
      job.containers.filter((each) => each.engine === engine),
    );
    if (ofJob)
      return { ...serverLike(engine, [ofJob, ...ofOtherJobs]), service: asDatabase(ofJob, engine, ofJob.file) };

    const [own, ...others] = this.#ofCompose.filter((each) => each.engine === engine);
    if (!own || !this.#usesCompose) return { server: {} };
    const service = asDatabase(own, engine, own.file);
    const obstacle = obstacleOf(own);
    if (!obstacle) return { ...serverOfCompose(engine, own, others), service };
    const guessed = [
      `${engine} is like the service "${own.name}" of ${own.file}, without Compose: there it ${obstacle}.`,
    ];
    return { ...serverLike(engine, [asContainer(own)]), guessed, service };
  }

  /** How to test on a Compose service that the engine's profile does not use. */
  offerFor(engine: EngineName): string | undefined {
    const own = this.#ofCompose.find((each) => each.engine === engine);
    if (!own || this.#usesCompose || this.serverFor(engine).service || obstacleOf(own)) return undefined;
    const key = `compose: { file: ${fileFromProfile(own)}, service: ${own.name} }`;
    return `To test on the ${engine} of ${own.file}, replace the profile's version and account with: ${key}`;
  }

  /** The other services of the engine's job, and the stores of a Compose file that the tests seem to need. */
  companionsFor(engine: EngineName, variables: Variable[], codeMentions: (word: RegExp) => boolean): Companion[] {
    const withEngines = this.#jobs.flatMap((job) => job.containers.map((each) => ({ job, engine: each.engine })));
    const job = (chooseFor(engine, withEngines, (each) => each.engine) ?? withEngines[0])?.job;
    const ofJob = job?.containers.filter((each) => !each.engine) ?? [];
    const isNeeded = (store: Store) => {
      if (ofJob.some((service) => storeOf(service) === store)) return false;
      return job ? mayStart(job, store) && codeMentions(wordFor(store)) : codeMentions(wordFor(store));
    };
    const ofCompose = this.#usesCompose ? this.#storesBeside(engine, isNeeded) : [];
    return [
      ...ofJob.map((service) => companionLike(service, variables)),
      ...ofCompose.map((service) =>
        obstacleOf(service) ? companionLike(asContainer(service), variables) : companionOfCompose(service, variables),
      ),
    ];
  }

  /** The likeliest service of each store, in the Compose file that has the engine. */
  #storesBeside(engine: EngineName, isNeeded: (store: Store) => boolean): ComposeService[] {
    const { file } = this.#ofCompose.find((each) => each.engine === engine) ?? this.#ofCompose[0] ?? {};
    const inFile = this.#ofCompose.filter((each) => each.file === file);
    const stores = new Set(inFile.flatMap((service) => storeOf(service) ?? []));
    return [...stores].filter(isNeeded).flatMap((store) => inFile.find((each) => storeOf(each) === store) ?? []);
  }
}
