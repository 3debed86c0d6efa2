import { droppedIntegration } from '../integrations/receipts.ts';
import { detectFormat, isFormat } from '../report/formats/detect.ts';
import { readReport } from '../report/formats/read.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { profileDirectoryOf } from '../setup/watch.ts';
import { type Finding, failsProof } from '../shared/proof.ts';
import { reportsSince } from './find-reports.ts';
import { findUse } from './use.ts';

async function listsTestThatRan(reports: string[]): Promise<boolean> {
  for (const file of reports) {
    const format = detectFormat(file);
    const cases = isFormat(format) ? (await readReport(file, format)).cases : [];
    if (cases.some(({ outcome }) => outcome !== 'skipped')) return true;
  }
  return false;
}

/** Judges what a job's own steps did with the database. `undefined` if the run action has, or no proof is wanted. */
export async function judgePlainSteps(
  setup: Setup,
  context: Context,
): Promise<(Finding & { isRed: boolean }) | undefined> {
  const request = await setup.read('request');
  const proof = request?.plan.profile.proof ?? (await setup.read('proof')) ?? 'auto';
  const wasHandedOver = ['starting', 'up'].includes(await setup.phase());
  if (!wasHandedOver || proof === 'off' || (await setup.read('judged'))) return undefined;
  const finding = await findUse(setup, [], setup.header.projectDir, context);
  if (finding.use === 'used') return { ...finding, isRed: false };

  const since = (await setup.read('watch'))?.since ?? setup.header.created;
  const reports = await reportsSince(setup.header.root, since);
  const profileDirectory = await profileDirectoryOf(setup);
  const dropped = profileDirectory && (await droppedIntegration(profileDirectory, reports));
  if (dropped) return { use: finding.use, remark: dropped, isRed: true };
  return { ...finding, isRed: failsProof(finding.use, proof, await listsTestThatRan(reports)) };
}
