import { droppedIntegration } from '../languages/jvm/receipts.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { deathOf } from '../setup/teardown.ts';
import { profileDirectoryOf } from '../setup/watch.ts';
import { readReports } from '../verdict/evidence.ts';
import { judge, type Verdict } from '../verdict/judge/judge.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import type { Finding } from '../verdict/use/weigh.ts';
import { reportsSince } from './find-reports.ts';
import { findUse } from './use.ts';

type PlainStepsVerdict = Verdict & Pick<Finding, 'work' | 'workUnit' | 'companions'>;

/** Judges what a job's own steps did with the database. `undefined` if the run action has, or nothing is to be checked. */
export async function judgePlainSteps(setup: Setup, context: Context): Promise<PlainStepsVerdict | undefined> {
  const wasHandedOver = ['starting', 'up'].includes(await setup.phase());
  if (!wasHandedOver || (await setup.read('judged'))) return undefined;
  const ofProfile = (await setup.read('request'))?.plan.profile;
  const proof = ofProfile?.proof ?? (await setup.read('proof')) ?? 'auto';
  const minTests = ofProfile?.minTests ?? (await setup.read('minTests'));
  const deaths = await Promise.all((await setup.companions()).map(deathOf));
  const error = deaths.find(Boolean);
  if (proof === 'off' && !minTests && !error) return undefined;

  const { profile, root, projectDir, created } = setup.header;
  const watch = await setup.read('watch');
  const files = await reportsSince(root, watch?.since ?? created);
  const reports = await readReports(files, { profile, directory: root, hasPassed: false });
  const finding = await findUse(setup, { command: [], cwd: projectDir, proof, reports: async () => reports }, context);
  const record: RunRecord = { format: 1, profile, exitCode: 0, proof, minTests, error, ...finding };
  if (!error && proof !== 'off' && finding.use !== 'used') {
    const profileDirectory = await profileDirectoryOf(setup);
    if (profileDirectory) record.error = await droppedIntegration(profileDirectory, files);
  }
  const verdict = judge([{ job: { profile }, record, ...reports, isOfPlainSteps: true }]);
  return { ...verdict, work: finding.work, workUnit: finding.workUnit, companions: finding.companions };
}
