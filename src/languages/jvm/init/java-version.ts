// Chooses the JDK that the workflow installs. It must suit both the code and the build tool.

import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { ToolchainVersion } from '../../../scaffold/project.ts';
import { majorOf } from '../../../shared/processes/java.ts';

const DEFAULT_JAVA = 21;
const LONG_TERM = [8, 11, 17, 21, 25];
/** Before it, Temurin has only the long-term releases. */
const FIRST_OF_EVERY_TEMURIN = 16;

/** What a build asks of its JDK. */
export interface JavaNeeds {
  /** The build tool with its version, for the user. */
  tool: string;
  /** The tool runs on these, and on those between. */
  oldest: number;
  newest: number;
  /** The version that the code is for. */
  ofCode?: string;
  /** The tool compiles and tests with a JDK of just that version, whichever it runs on itself. */
  isToolchain?: boolean;
}

function pinnedVersion(files: ProjectFiles): string | undefined {
  const inDirectory = (directory: string) =>
    /\d+(\.\d+)?/.exec(files.read(`${directory}/.java-version`))?.[0] ??
    /^java[ =]\D*(\d+(?:\.\d+)?)/m.exec(files.read(`${directory}/.sdkmanrc`, `${directory}/.tool-versions`))?.[1];
  return files.upward.map(inDirectory).find(Boolean);
}

function nearestThatRuns(wanted: number, { oldest, newest }: JavaNeeds): number {
  const atLeast = Math.max(wanted, oldest);
  const offered = atLeast < FIRST_OF_EVERY_TEMURIN ? LONG_TERM.find((version) => version >= atLeast) : atLeast;
  if (offered && offered <= newest) return offered;
  return LONG_TERM.findLast((version) => version <= newest) ?? oldest;
}

function leftToDo(version: number, { tool, ofCode, isToolchain }: JavaNeeds): string[] {
  const needed = majorOf(ofCode) ?? version;
  if (isToolchain && needed !== version) {
    return [
      `${tool} runs on Java ${version}, and must find a JDK ${needed} for its toolchain. If the runner has none, install it in .github/db-matrix/action.yml.`,
    ];
  }
  return needed > version
    ? [`The code is for Java ${needed}, on which ${tool} does not run. Upgrade the wrapper.`]
    : [];
}

/** A build may need a newer Java than its code is for, which only its CI shows. */
export function javaFor(files: ProjectFiles, needs: JavaNeeds, inCi: string | undefined): ToolchainVersion {
  const wanted = Math.max(majorOf(pinnedVersion(files) ?? needs.ofCode) ?? DEFAULT_JAVA, majorOf(inCi) ?? 0);
  const version = nearestThatRuns(wanted, needs);
  const isRefused = wanted < needs.oldest || wanted > needs.newest;
  return {
    title: 'Java',
    version: String(version),
    inputs: { 'java-version': String(version) },
    guessed: isRefused ? [`${needs.tool} does not run on Java ${wanted}, so the workflow installs ${version}.`] : [],
    todo: leftToDo(version, needs),
  };
}
