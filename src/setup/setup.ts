import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Profile } from '../profiles/profile.ts';
import { codeOf, Failure } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import { byCodeUnit, ifPresent, kindOf, replaceFile } from '../shared/files/fs.ts';
import { Lock } from '../shared/files/lock.ts';
import { isProvenRunning, type ProcessId, processIdOf } from '../shared/processes/process-id.ts';
import type { Settings } from '../shared/settings.ts';
import type { Recorded, UndoLog } from '../shared/undo-log.ts';
import { type Header, type Phase, type Records, STATE_FORMAT, type UndoStep } from './state.ts';

const PRIVATE = 0o600;
const HEADER_FILE = 'header.json';
const COMPANIONS = 'with';
const STOP_INTERVAL = 100;

const setUpsIn = (home: string) => path.join(home, 'state', 'set-ups');

/** `down` or a post step has taken the set-up away from this process. */
export class TornDown extends Failure {
  constructor(profile: string) {
    super(`"${profile}" was torn down by another command.`);
  }
}

async function readJson<T>(file: string): Promise<T | undefined> {
  const text = await ifPresent(readFile(file, 'utf8'));
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    throw new Failure('This state file is damaged.', { file, remedy: 'Delete it, then run "db-matrix down".' });
  }
}

/** Names the workflow job that we run in. */
export function jobOf({ env }: Pick<Settings, 'env'>): string | undefined {
  return env.GITHUB_RUN_ID && [env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, env.GITHUB_JOB].join('/');
}

/** Where one set-up can be. It has a lock before it has a directory, so that nobody ever finds it unowned. */
export class Slot {
  readonly directory: string;
  readonly lock: Lock;
  /** For a companion's slot, the one that it lies in and whose lock it shares. */
  readonly outer: Slot | undefined;

  private constructor(directory: string, lock: Lock, outer?: Slot) {
    this.directory = directory;
    this.lock = lock;
    this.outer = outer;
  }

  static named(home: string, name: string): Slot {
    return new Slot(path.join(setUpsIn(home), name), new Lock(home, name));
  }

  static at(directory: string): Slot {
    const [parent, name] = [path.dirname(directory), path.basename(directory)];
    if (path.basename(parent) === COMPANIONS) return Slot.at(path.dirname(parent)).ofCompanion(Number(name));
    return Slot.named(path.resolve(parent, '../..'), name);
  }

  /** `number` is its place among the profile's companions. */
  ofCompanion(number: number): Slot {
    return new Slot(path.join(this.directory, COMPANIONS, String(number)), this.lock, this);
  }

  async companions(): Promise<Slot[]> {
    const names = (await ifPresent(readdir(path.join(this.directory, COMPANIONS)))) ?? [];
    const numbers = names.map(Number).filter(Number.isInteger);
    return numbers.sort((a, b) => a - b).map((number) => this.ofCompanion(number));
  }

  /** A project has one kept set-up of each profile. */
  static ofKept(profile: Profile, { home, projectDir }: Settings): Slot {
    return Slot.named(home, digest([projectDir, profile.name]));
  }

  static unique(home: string): Slot {
    return Slot.named(home, randomBytes(8).toString('hex'));
  }

  static async all(home: string): Promise<Slot[]> {
    return ((await ifPresent(readdir(setUpsIn(home)))) ?? []).map((name) => Slot.named(home, name));
  }

  /** In whichever format. */
  header(): Promise<Header | undefined> {
    return readJson<Header>(path.join(this.directory, HEADER_FILE)).catch(() => undefined);
  }

  /** The set-up that is here, if this release knows its format. */
  async open(): Promise<Setup | undefined> {
    const header = await this.header();
    return header?.format === STATE_FORMAT ? new Setup(this, header) : undefined;
  }

  /** The header is written last and removed first, so a directory without one is what a kill has left of either. */
  isRemnant(): boolean {
    const hasOurName = /^[\da-f]{16}$/.test(path.basename(this.directory));
    return hasOurName && !!kindOf(this.directory) && !kindOf(path.join(this.directory, HEADER_FILE));
  }

  async clear(): Promise<void> {
    await rm(path.join(this.directory, HEADER_FILE), { force: true });
    await rm(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }

  /** The caller holds the lock. */
  async create({ name, baseName }: Profile, settings: Settings, kept: boolean): Promise<Setup> {
    if (this.isRemnant()) await this.clear();
    if (kindOf(this.directory)) {
      throw new Failure(`"${name}" was set up by a newer db-matrix, or its state is damaged.`, {
        remedy: `Run "db-matrix down" with that release, or remove ${this.directory}.`,
      });
    }
    await mkdir(path.dirname(this.directory), { recursive: true });
    await mkdir(this.directory, { mode: 0o700 });
    const header: Header = {
      format: STATE_FORMAT,
      id: randomBytes(8).toString('hex'),
      created: Date.now(),
      profile: name,
      baseName,
      root: settings.root,
      projectDir: settings.projectDir,
      owner: processIdOf(),
      kept,
      job: jobOf(settings),
    };
    const setup = new Setup(this, header);
    await setup.enter('preparing');
    await replaceFile(path.join(this.directory, HEADER_FILE), JSON.stringify(header), PRIVATE);
    return setup;
  }
}

/** One profile's life from set-up to tear-down. Each file is written whole, so a crash tears none. */
export class Setup implements UndoLog<UndoStep> {
  readonly slot: Slot;
  readonly header: Header;
  #lastStepNumber = 0;

  constructor(slot: Slot, header: Header) {
    this.slot = slot;
    this.header = header;
  }

  /** Every set-up under `home`, newest first. */
  static async all(home: string): Promise<Setup[]> {
    const opened = await Promise.all((await Slot.all(home)).map((slot) => slot.open()));
    return opened.filter((setup) => setup !== undefined).sort((a, b) => b.header.created - a.header.created);
  }

  get directory(): string {
    return this.slot.directory;
  }

  /** The set-ups of its companions, which it owns. Each comes after its own companions. */
  async companions(): Promise<Setup[]> {
    const opened = await Promise.all((await this.slot.companions()).map((slot) => slot.open()));
    return opened.filter((setup) => setup !== undefined);
  }

  /** Its companions' set-ups, and last itself. */
  async members(): Promise<Setup[]> {
    return [...(await this.companions()), this];
  }

  /** The set-up that this one is a companion's in, or else this one. */
  async outermost(): Promise<Setup> {
    return (await this.slot.outer?.open()) ?? this;
  }

  /** False once it has been torn down, even if another has taken its slot. */
  async exists(): Promise<boolean> {
    return (await this.slot.header())?.id === this.header.id;
  }

  read<Name extends keyof Records>(name: Name): Promise<Records[Name] | undefined> {
    return readJson(this.#fileOf(name));
  }

  has(name: keyof Records): boolean {
    return !!kindOf(this.#fileOf(name));
  }

  remove(name: keyof Records): Promise<void> {
    return rm(this.#fileOf(name), { force: true });
  }

  #fileOf(name: keyof Records): string {
    return path.join(this.directory, `${name}.json`);
  }

  write<Name extends keyof Records>(name: Name, value: Records[Name]): Promise<void> {
    return this.#save(this.#fileOf(name), value);
  }

  async #save(file: string, value: unknown): Promise<void> {
    await replaceFile(file, JSON.stringify(value), PRIVATE).catch((error) => {
      throw codeOf(error) === 'ENOENT' ? new TornDown(this.header.profile) : error;
    });
  }

  enter(phase: Phase): Promise<void> {
    return this.write('phase', phase);
  }

  async phase(): Promise<Phase> {
    return (await this.read('phase')) ?? this.#phaseByRecords();
  }

  /** Version 1.0.0 wrote no phase. It marked an unfinished tear-down by an empty list of failures. */
  async #phaseByRecords(): Promise<Phase> {
    if ((await this.read('failed'))?.length === 0) return 'stopping';
    if (!(await this.read('applied'))) return 'preparing';
    return (await this.read('ready')) ? 'up' : 'starting';
  }

  /** The process that is working on it now. */
  async holder(): Promise<ProcessId | undefined> {
    return this.slot.lock.holder() ?? this.holderWithoutLock();
  }

  /** Version 1.0.0 took no lock: its set-up is in use until it has been handed over, or its run has ended. */
  async holderWithoutLock(): Promise<ProcessId | undefined> {
    const { owner, kept } = this.header;
    if ((await this.read('phase')) || !isProvenRunning(owner)) return undefined;
    return !kept || (await this.phase()) === 'preparing' ? owner : undefined;
  }

  /** `context`, with a signal that also comes when another command wants this set-up gone; and the end of that watch. */
  watchForStop<Stoppable extends { signal: AbortSignal }>(context: Stoppable): { context: Stoppable; unwatch(): void } {
    const stopped = new AbortController();
    const check = () => {
      const isWanted = !!kindOf(path.join(this.directory, HEADER_FILE)) && !this.has('stop');
      if (!isWanted) stopped.abort(new TornDown(this.header.profile));
    };
    const timer = setInterval(check, STOP_INTERVAL).unref();
    return {
      context: { ...context, signal: AbortSignal.any([context.signal, stopped.signal]) },
      unwatch: () => clearInterval(timer),
    };
  }

  async record<Kind extends UndoStep>(step: Kind): Promise<Recorded<Kind>> {
    this.#lastStepNumber = Math.max(this.#lastStepNumber + 1, Date.now() * 1000);
    const file = path.join(this.directory, 'undo', `${this.#lastStepNumber}-${process.pid}.json`);
    // It exists already, or the set-up is gone, which the next line reports.
    await mkdir(path.dirname(file)).catch(() => {});
    await this.#save(file, step);
    return { update: (changed) => this.#save(file, changed), forget: () => rm(file, { force: true }) };
  }

  /** The undo log, newest first. */
  async steps(): Promise<{ step: UndoStep; forget(): Promise<void> }[]> {
    const directory = path.join(this.directory, 'undo');
    const names = ((await ifPresent(readdir(directory))) ?? []).filter((name) => name.endsWith('.json'));
    const steps = [];
    for (const name of names.sort(byCodeUnit).reverse()) {
      const file = path.join(directory, name);
      const step = await readJson<UndoStep>(file);
      if (step) steps.push({ step, forget: () => rm(file, { force: true }) });
    }
    return steps;
  }
}
