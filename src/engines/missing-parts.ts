// Errors that come of something which a profile could have asked for.

import { ENGINES } from './registry.ts';
import { fromEcosystems } from './words.ts';

/** What to do about a server's error that comes of a missing extension. `undefined` for any other text. */
export function remedyForMissingExtension(text: string): string | undefined {
  const name = Object.values(ENGINES)
    .map(({ extensions }) => extensions?.wantedBy(text))
    .find(Boolean);
  return name && `Add to the profile: extensions: [${name}]`;
}

/** How shells, Go, Python, Node, Java and Ruby say that there is no such program, and how a tool refuses a newer server. */
function signsOfLacking(tool: string): string[] {
  return [
    `\\b${tool}: (command )?not found`,
    `"${tool}": executable file not found`,
    `No such file or directory(: '| - )${tool}\\b`,
    `spawn(Sync)? ${tool} ENOENT`,
    `Cannot run program "${tool}"`,
    `\\b${tool}: .*server version mismatch`,
  ];
}

/** The same for a client tool that is missing, or too old. */
export function remedyForMissingTool(text: string): string | undefined {
  const signs = fromEcosystems(({ errors }) => errors?.clientTools).flatMap(signsOfLacking);
  return signs.some((sign) => new RegExp(sign).test(text)) ? 'Add to the profile: clients: true' : undefined;
}
