import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { findProfiles } from '../../profiles/find.ts';
import { KNOWN_FAILURES_FILE, readKnownFailuresLines } from '../../profiles/known-failures.ts';
import type { Profile } from '../../profiles/profile.ts';
import { matcher, requireProfiles, suggestProfile } from '../../profiles/select.ts';
import { DEFAULT_RESULTS } from '../../run/results.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { displayPath, kindOf, writeAtomically } from '../../shared/files/fs.ts';
import { decodeText } from '../../shared/formats/text.ts';
import { counted } from '../../shared/words.ts';
import { acceptFailures } from '../../verdict/accept.ts';
import type { Evidence } from '../../verdict/evidence.ts';
import { byColumn, evidenceOf, findResults, jobsIn } from '../../verdict/results.ts';
import type { Invocation } from '../command.ts';

const HEADER = [
  '# Tests that are known to fail on this database. "db-matrix accept" rewrites this file, and keeps its comments.',
  '# Put "? " ahead of a test that may pass or fail.',
];
const RUN_FIRST = 'Run the tests first: db-matrix run -- YOUR-TEST-COMMAND';

/** What the last run has left of these profiles, column by column. */
async function lastRunsOf(profiles: Profile[], root: string): Promise<Evidence[][]> {
  const results = await findResults(root);
  const jobs = await jobsIn(results);
  const runs: Evidence[][] = [];
  for (const column of byColumn(jobs.filter((job) => profiles.some(({ name }) => name === job.profile))).values()) {
    runs.push(await evidenceOf(column, results));
  }
  return runs;
}

/** Why a job's results say nothing about which tests fail. */
function faultOf({ record, reports, faults }: Evidence): string | undefined {
  if (record?.error) return record.error.split('\n', 1)[0];
  if (record && record.exitCode === undefined) return 'it was cancelled';
  if (reports.length === 0) return `it left no report${record?.reportHint ? `. ${record.reportHint}` : ''}`;
  return faults[0];
}

function problemWith(runs: Evidence[][]): string | undefined {
  const faulty = runs.flat().find(faultOf);
  return faulty && `The last run on "${faulty.job.profile}" cannot be accepted: ${faultOf(faulty)}`;
}

async function rewrite(file: string, runs: Evidence[][], { settings, log }: Invocation): Promise<void> {
  const exists = !!kindOf(file);
  const { lines, added, removed, crashes } = acceptFailures(exists ? readKnownFailuresLines(file) : [], runs);
  const shown = displayPath(settings.cwd, file);
  for (const name of crashes) {
    log.warn(`${name} is a crash or a file that cannot be loaded, so it is not listed.`, {
      remedy: 'Mend it, or skip it.',
    });
  }
  if (!exists && added === 0) return log.info(`${shown}: not needed, since no test failed`);
  const lineEnd = exists && decodeText(readFileSync(file)).text.includes('\r\n') ? '\r\n' : '\n';
  const text = (exists ? lines : [...HEADER, '', ...lines]).map((line) => line + lineEnd).join('');
  await writeAtomically(exists ? realpathSync(file) : file, text);
  log.info(`${shown}: ${counted(added, 'test')} added, ${removed} removed`);
  if (!exists && runs.flat().some(({ record }) => record?.failureCodes?.length === 0)) {
    log.info('The build stopped at its first failing module, and from now on goes on. Run it, and accept, once more.');
  }
}

function listOf({ name, knownFailuresFile, origin }: Profile): string {
  if (knownFailuresFile) return knownFailuresFile;
  throw new UsageError(`"${name}" has no directory of its own for ${KNOWN_FAILURES_FILE}.`, {
    ...origin,
    remedy: `Make databases/${name}/profile.yml; what the build says of the profile still holds.`,
  });
}

export async function accept(invocation: Invocation): Promise<number> {
  const { args, inputs, settings, log } = invocation;
  const [name = 'all'] = args;
  const all = requireProfiles(await findProfiles(settings), settings.root);
  const named = all.filter(matcher(name));
  if (named.length === 0) throw new UsageError(`There is no profile "${name}".`, { remedy: suggestProfile(name, all) });
  const root = path.resolve(settings.cwd, inputs.value('results') ?? DEFAULT_RESULTS);

  let [hasResults, isComplete] = [false, true];
  // The versions of a profile share its directory, and so one list.
  for (const baseName of new Set(named.map((profile) => profile.baseName))) {
    const sharing = all.filter((profile) => profile.baseName === baseName);
    const runs = await lastRunsOf(sharing, root);
    if (runs.length === 0) continue;
    hasResults = true;
    const problem = problemWith(runs);
    const hasFailure = runs.flat().some(({ cases }) => cases.some(({ outcome }) => outcome === 'failed'));
    if (problem) log.problem({ severity: 'error', message: problem, remedy: 'Mend that, and run the tests again.' });
    else if (hasFailure || sharing[0]?.knownFailuresFile)
      await rewrite(listOf(sharing[0] as Profile), runs, invocation);
    isComplete &&= !problem;
  }
  if (hasResults) return isComplete ? 0 : 1;
  throw new UsageError(`There are no results${args[0] ? ` of "${name}"` : ''} here.`, {
    file: root,
    remedy: RUN_FIRST,
  });
}
