import type { ProjectFiles } from './files.ts';
import type { TaskRunner } from './habits/tasks.ts';
import type { MigrationTool } from './migrations.ts';
import type { Project } from './project.ts';

/**
 * What `init` knows about one language. All but `read` holds in a project of any kind, since its tests and its CI may
 * have parts in this one.
 */
export interface InitLanguage {
  /** `undefined` if the project is of another kind. */
  read(files: ProjectFiles): Project | undefined;
  /**
   * What its manifest shows beside that of another language. `always`: the project is of this one. `last`: little, since
   * projects of every kind have one for their tooling.
   */
  claim?: 'always' | 'last';
  /** Matches the names of its modules. */
  modules: RegExp;
  /** Matches the names of other files that may read a variable. */
  otherSources?: RegExp;
  /** Matches what its code calls or indexes with a variable's name, beside the usual `getenv`, `env` and `config`. */
  variableReader?: RegExp;
  /** The variables that its test runners read, though the project's code may not. */
  runnerVariables?: RegExp;
  /** The variables that its test command has by itself, and that no profile gets. */
  commandVariables?: RegExp;
  taskRunners?: TaskRunner[];
  /** Matches the paths of shell scripts that stand for one of its tools, and are not to be followed. */
  wrapperScripts?: RegExp;
  /** Finds a command that migrates a database, where its words do not say so. */
  migrationCommand?: RegExp;
  migrationTool?(files: ProjectFiles): MigrationTool | undefined;
  /** Its programs that prepare no database, whatever their arguments, unless they `run` something. */
  tools?: string[];
}
