// Proposes `migrate` for a project whose CI does not show how it makes its schema.

import { isAside, type ProjectFiles } from './files.ts';
import type { InitLanguage } from './language.ts';
import type { ProfilePart } from './project.ts';

export interface MigrationTool {
  name: string;
  command: string;
  /** The text from which it takes its connection. Unset: the command gives it the profile's. */
  configuration?: string;
  /** Finds, in the tests' code, a sign that they make the schema by themselves. */
  inTests?: RegExp;
  /** What the user must see to before the command can run. It begins with a verb. */
  needs?: string;
}

const TEST_FILE = /(^|\/)(\w*tests?|specs?|__tests__)\/|(^|\/|[._-])(conftest|test|spec|setup)[\w-]*\.\w+$/i;
const MOST_TEST_FILES = 3000;

/** With several environments, the one that reads the variable may not be the one that runs. */
function readsOneOf(variables: string[], configuration: string): boolean {
  return variables.some((name) => configuration.includes(name)) && !/\bproduction\b/.test(configuration);
}

export class Migrations {
  readonly #tool: MigrationTool | undefined;
  readonly #isDoneByTests: boolean;

  constructor(files: ProjectFiles, languages: InitLanguage[]) {
    this.#tool = languages.map((language) => language.migrationTool?.(files)).find(Boolean);
    const isTest = (name: string) => !isAside(name) && languages.some(({ modules }) => modules.test(name));
    const sign = this.#tool?.inTests;
    const tests = sign ? files.find(TEST_FILE).filter(isTest).slice(0, MOST_TEST_FILES) : [];
    this.#isDoneByTests = tests.some((name) => sign?.test(files.read(name)));
  }

  /** The key is only offered where its command might migrate another database, or clash with the tests. */
  partFor(env: Record<string, string>): ProfilePart {
    if (!this.#tool) return {};
    const { name, command, configuration, needs } = this.#tool;
    const offer = (todo: string) => ({ offeredKeys: { migrate: command }, todo: [todo] });
    if (this.#isDoneByTests) {
      return offer(`The tests make their own schema. To have ${name} make it once, turn on "migrate" in the profiles.`);
    }
    const connections = Object.keys(env).filter((variable) => env[variable]?.includes('${db.'));
    const isWired = configuration === undefined || readsOneOf(['DATABASE_URL', ...connections], configuration);
    const step = isWired ? needs : 'make it connect to DATABASE_URL';
    if (step) return offer(`To have ${name} make the schema, ${step}, and turn on "migrate" in the profiles.`);
    return { keys: { migrate: command }, guessed: [`${name} makes the schema, with: ${command}`] };
  }
}
