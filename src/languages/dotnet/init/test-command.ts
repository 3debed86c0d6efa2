// "dotnet test" takes other options for Microsoft's Testing Platform than for VSTest.

import { quote } from 'shlex';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { TestCommand } from '../../../scaffold/project.ts';

const PLATFORM_MODE = /"runner"\s*:\s*"Microsoft\.Testing\.Platform"/i;
/** With these, VSTest's mode hands the tests on to the Testing Platform. */
const HANDS_ON = /<TestingPlatformDotnetTestSupport>\s*true|\bMSTest\.Sdk\b|"TUnit"/i;
const KEEPS_VSTEST = /<UseVSTest>\s*true/i;
const HAS_TRX = /Microsoft\.Testing\.Extensions\.TrxReport|\bMSTest\.Sdk\b|"(MSTest|TUnit)"/i;
const SOLUTION = /\.slnx?$/;

const NO_REPORT =
  'For a report, add the package Microsoft.Testing.Extensions.TrxReport to each test project, and --report-trx to the command.';
const NEEDS_MODE =
  'On the runners\' .NET 10 SDK, version 2 of the Testing Platform needs "test": { "runner": "Microsoft.Testing.Platform" } in global.json. Add that, and take the "--" out of the command.';

/** The file to name, where the directory has several and dotnet would refuse to choose. */
export function targetOf(files: ProjectFiles): string | undefined {
  const found = files.find(/^[^/]+\.(slnx?|[cf]sproj|vbproj)$/);
  if (found.length < 2) return undefined;
  return found.find((name) => SOLUTION.test(name)) ?? found.find((name) => /test/i.test(name)) ?? found[0];
}

function reportFlagOf(projects: string): string | undefined {
  if (HAS_TRX.test(projects)) return '--report-trx';
  return /"xunit\.v3/i.test(projects) ? '--report-xunit-trx' : undefined;
}

/** `projects` is the text of all project files. */
export function testCommandOf(files: ProjectFiles, projects: string): TestCommand {
  const line = (...words: (string | undefined)[]) => ['dotnet test', ...words].filter(Boolean).join(' ');
  const target = targetOf(files);
  const named = target && quote(target);
  const flag = reportFlagOf(projects);
  const todo = flag ? [] : [NO_REPORT];

  if (PLATFORM_MODE.test(files.read(files.nearest('global.json') ?? ''))) {
    const option = target && (SOLUTION.test(target) ? '--solution' : '--project');
    return { command: line(option, named, flag), todo };
  }
  if (!HANDS_ON.test(projects) || KEEPS_VSTEST.test(projects)) return { command: line(named, '--logger trx') };
  return { command: line(named, flag && `-- ${flag}`), todo: [...todo, NEEDS_MODE] };
}
