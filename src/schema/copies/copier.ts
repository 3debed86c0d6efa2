import { randomBytes } from 'node:crypto';
import { OWN_PREFIX, type Template } from '../../engines/templates.ts';

/** Takes a template of the profile's database, and makes and drops copies of it. It does one thing at a time. */
export interface Copier {
  takeTemplate(): Promise<Template>;
  /** One for a fresh database. */
  newName(): string;
  copy(template: Template, name: string): Promise<void>;
  drop(name: string): Promise<void>;
  /** When a test last opened a copy, where no server can tell. */
  lastUseOf?(name: string): number;
  /** What it has added to the server's counters since the last call, where the meter cannot tell that from tests. */
  takeOwnWork?(): Promise<number>;
  /** See `Templates.restOfServer`. */
  restOfServer?(): Promise<string | undefined>;
  close(): Promise<void>;
}

/** Nobody can guess it, and so nobody else has taken it. */
export function ownName(kind: 'template' | 'fresh'): string {
  return `${OWN_PREFIX}${kind}_${randomBytes(6).toString('hex')}`;
}
