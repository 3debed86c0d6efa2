// The services of a project's Compose files, the likeliest for its tests first.

import path from 'node:path';
import type { EngineName } from '../../engines/registry.ts';
import { Outline, USUAL_NAMES, withOverride } from '../../profiles/compose/outline.ts';
import { engineOfService } from '../../profiles/compose/server.ts';
import type { Service } from '../../profiles/compose/services.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { isAside, type ProjectFiles } from '../files.ts';
import type { Routine } from '../habits/habits.ts';
import { unquoted } from '../habits/shell.ts';

export interface ComposeService extends Service {
  engine?: EngineName;
  /** From the project's directory. */
  file: string;
  outline: Outline;
}

const COMPOSE_FILE = /(^|\/)([\w.-]+[.-])?compose[\w.-]*\.ya?ml$/;
/** An override file is read with its base. */
const NOT_FOR_TESTS =
  /(?<![a-z])(override|prod(uction)?|staging|deploy(ment)?s?|release|fixtures|templates?|\.github)(?![a-z])/i;
const FOR_TESTS = /test|(?<![a-z])ci(?![a-z])/i;
const FOLLOWS_ANOTHER = /replica|standby|slave|secondary|follower/i;
const MOST_FILES = 30;

/** A project in a subdirectory may share the file at the top. */
function composeFiles(files: ProjectFiles): string[] {
  const own = files.find(COMPOSE_FILE).filter((name) => !isAside(name) && !NOT_FOR_TESTS.test(name));
  return [...new Set([...own.slice(0, MOST_FILES), files.nearest(...USUAL_NAMES) ?? []].flat())];
}

function servicesIn(file: string, files: ProjectFiles): ComposeService[] {
  try {
    const outline = new Outline(withOverride(path.resolve(files.directory, file)));
    const { services } = outline;
    // One with neither is a patch for another file's service.
    const whole = [...services.values()].filter(({ name, image }) => image ?? outline.keysOf(name).build);
    return whole.map((service) => ({ ...service, engine: engineOfService(service, services), file, outline }));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    files.noteFault(file, error.line, error.message.replace(/\.$/, ''));
    return [];
  }
}

export function callsCompose(words: string[]): boolean {
  return words.slice(0, 2).some((word) => word.endsWith('compose'));
}

export function readComposeServices(files: ProjectFiles, routines: Routine[]): ComposeService[] {
  const commands = routines.flatMap(({ calls }) => calls.map(({ words }) => words.map(unquoted)));
  const ofCompose = commands.filter(callsCompose);
  const typed = new Set(ofCompose.flat().map((word) => path.posix.normalize(word)));
  /** Each reason counts for more than all those after it. */
  const likelihood = ({ name, file, image }: ComposeService) =>
    [
      !FOLLOWS_ANOTHER.test(name),
      typed.has(file),
      FOR_TESTS.test(file),
      USUAL_NAMES.includes(file),
      FOR_TESTS.test(name),
      typed.has(name),
      !!image,
    ].reduce((sum, holds) => 2 * sum + Number(holds), 0);
  const all = composeFiles(files).flatMap((file) => servicesIn(file, files));
  return all.sort((a, b) => likelihood(b) - likelihood(a));
}
