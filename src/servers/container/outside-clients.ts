import type { Period } from '../../shared/work.ts';
import type { Traffic } from './traffic.ts';

/** A connection from inside the container is both made and accepted there. */
const fromOutside = ({ accepted, made }: Traffic) => accepted - made;

/** Follows, from one reading of a container's network to the next, when a client outside it was connected. */
export class OutsideClients {
  readonly #periods: Period[] = [];
  /** Of the last two readings, since one may fall between the making of a connection and its being accepted. */
  #recent: number[];
  /** At most this many clients are connected. */
  #connected: number;
  #lastReading: number;
  #isUnknown = false;
  readonly #ours: number;

  /**
   * `ours` is the number of connections that we keep open ourselves. `undefined` under a runtime that forwards a port
   * from inside the container, as our own log-ins then show.
   */
  static from(first: Traffic, moment: number, ours: number): OutsideClients | undefined {
    return fromOutside(first) > 0 ? new OutsideClients(first, moment, ours) : undefined;
  }

  private constructor(first: Traffic, moment: number, ours: number) {
    this.#ours = ours;
    this.#recent = [fromOutside(first)];
    // A health check that is under way is among those that are established.
    this.#connected = Math.max((first.openToOutside ?? first.established) - this.#ours, 0);
    this.#lastReading = moment;
  }

  note(traffic: Traffic | undefined, moment: number): void {
    this.#isUnknown ||= !traffic;
    if (!traffic) return;
    const connected = this.#connected + Math.max(fromOutside(traffic) - Math.max(...this.#recent), 0);
    if (connected > 0) this.#periods.push({ from: this.#lastReading, to: moment });
    this.#connected = Math.min(connected, Math.max(traffic.established - this.#ours, 0));
    this.#recent = [...this.#recent.slice(-1), fromOutside(traffic)];
    this.#lastReading = moment;
  }

  /** `undefined` if a reading has failed. */
  periods(): Period[] | undefined {
    return this.#isUnknown ? undefined : this.#periods;
  }
}
