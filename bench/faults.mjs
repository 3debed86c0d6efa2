import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { faultedRound } from '../test/rig/faults.mjs';
import { boundRow } from './workspace.mjs';

const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 300);
const FIRST_SEED = Number(process.env.SOAK_SEED ?? 1);
const IS_NATIVE = !!process.env.SOAK_NATIVE;
const AT_ONCE = 3;
const KINDS = [
  'processes',
  'containers',
  'native servers',
  'changed files',
  'set-ups',
  'false greens',
  'failed tear-downs',
  'hangs',
];

const countSegments = () => readFileSync('/proc/sysvipc/shm', 'utf8').split('\n').length;
const countVolumes = () => execFileSync('docker', ['volume', 'ls', '--quiet'], { encoding: 'utf8' }).split('\n').length;

export async function* rows() {
  const [volumesBefore, segmentsBefore] = [countVolumes(), countSegments()];
  const seeds = Array.from({ length: ROUNDS }, (_, index) => FIRST_SEED + index);
  const problems = [];
  let signals = 0;

  async function lane() {
    while (seeds.length > 0) {
      const round = await faultedRound(seeds.shift(), { isNative: IS_NATIVE });
      for (const problem of round.problems) console.error(JSON.stringify(problem));
      problems.push(...round.problems);
      signals += round.signals;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, lane));

  const measure = `${ROUNDS} rounds of two commands, with ${signals} signals`;
  for (const kind of KINDS) yield boundRow(measure, problems.filter((each) => each.kind === kind).length, 0, kind);
  yield boundRow(measure, countVolumes() - volumesBefore, 0, 'volumes');
  yield boundRow(measure, countSegments() - segmentsBefore, 0, 'shared memory segments');
}
