import { ENGINES } from './registry.ts';

/** What to do about a server's error that comes of a missing extension. `undefined` for any other text. */
export function remedyForMissingExtension(text: string): string | undefined {
  const name = Object.values(ENGINES)
    .map(({ extensions }) => extensions?.wantedBy(text))
    .find(Boolean);
  return name && `Add to the profile: extensions: [${name}]`;
}
