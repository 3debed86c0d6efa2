import { randomBytes } from 'node:crypto';

/** One that every engine allows, and that every start-up script can carry. */
export function randomPassword(): string {
  return `Dm1_${randomBytes(10).toString('hex')}`;
}
