import { droppedIntegration } from '../languages/jvm/receipts.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { profileDirectoryOf } from '../setup/watch.ts';
import { readReports } from '../verdict/evidence.ts';
import { judge, type Verdict } from '../verdict/judge/judge.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import { reportsSince } from './find-reports.ts';
import { type Finding, findUse } from './use.ts';

/** Judges what a job's own steps did with the database. `undefined` if the run action has, or nothing is to be checked. */
export async function judgePlainSteps(
  setup: Setup,
  context: Context,
): Promise<(Verdict & Pick<Finding, 'work' | 'workUnit'>) | undefined> {
  const { profile, root, projectDir, created } = setup.header;
  const own = (await setup.read('request'))?.plan.profile;
  const proof = own?.proof ?? (await setup.read('proof')) ?? 'auto';
  const minTests = own?.minTests ?? (await setup.read('minTests'));
  const wasHandedOver = ['starting', 'up'].includes(await setup.phase());
  if (!wasHandedOver || (proof === 'off' && !minTests) || (await setup.read('judged'))) return undefined;

  const files = await reportsSince(root, (await setup.read('watch'))?.since ?? created);
  const reports = await readReports(files, { profile, directory: root, hasPassed: false });
  const use = await findUse(setup, { command: [], cwd: projectDir, proof, reports: async () => reports }, context);
  const profileDirectory = proof !== 'off' && use.use !== 'used' && (await profileDirectoryOf(setup));
  const error = profileDirectory ? await droppedIntegration(profileDirectory, files) : undefined;
  const record: RunRecord = { format: 1, profile, exitCode: 0, proof, minTests, error, ...use };
  return { ...use, ...judge([{ job: { profile }, record, ...reports, isOfPlainSteps: true }]) };
}
