import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { faultedRound, hasCompanion, sourceOf } from '../test/rig/faults.mjs';
import { boundRow } from './workspace.mjs';

const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1000);
const FIRST_SEED = Number(process.env.SOAK_SEED ?? 1);
const AT_ONCE = 3;
const KINDS = [
  'processes',
  'containers',
  'networks',
  'native servers',
  'changed files',
  'set-ups',
  'false greens',
  'failed set-ups',
  'failed tear-downs',
  'hangs',
];

const countSegments = () => readFileSync('/proc/sysvipc/shm', 'utf8').split('\n').length;
const countVolumes = () => execFileSync('docker', ['volume', 'ls', '--quiet'], { encoding: 'utf8' }).split('\n').length;

export async function* rows() {
  const [volumesBefore, segmentsBefore] = [countVolumes(), countSegments()];
  const seeds = Array.from({ length: ROUNDS }, (_, index) => FIRST_SEED + index);
  const problems = [];
  const cameUp = { container: 0, native: 0, embedded: 0, companion: 0 };
  let signals = 0;

  async function lane() {
    while (seeds.length > 0) {
      const seed = seeds.shift();
      const round = await faultedRound(seed);
      cameUp[sourceOf(seed)] += round.cameUp;
      if (hasCompanion(seed)) cameUp.companion += round.cameUp;
      for (const problem of round.problems) console.error(JSON.stringify(problem));
      problems.push(...round.problems);
      signals += round.signals;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, lane));

  const measure = `${ROUNDS} rounds of two commands, with ${signals} signals`;
  // A product that did nothing would leave nothing behind.
  const least = Math.ceil(ROUNDS / 30);
  for (const [source, count] of Object.entries(cameUp))
    yield [measure, `${count} ${source} set-ups came up`, '', '', `≥ ${least}`, count >= least];
  for (const kind of KINDS) yield boundRow(measure, problems.filter((each) => each.kind === kind).length, 0, kind);
  yield boundRow(measure, countVolumes() - volumesBefore, 0, 'volumes');
  yield boundRow(measure, countSegments() - segmentsBefore, 0, 'shared memory segments');
}
