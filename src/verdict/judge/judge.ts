// The one place that says red or green: for the CLI, the run action, the post step and the report. It reads nothing.

import type { KnownFailure } from '../../profiles/known-failures.ts';
import type { Proof, Use } from '../../shared/proof.ts';
import { counted } from '../../shared/words.ts';
import type { Evidence } from '../evidence.ts';
import { KnownFailures } from '../known-failures.ts';
import { joinShards } from '../shards.ts';
import { type Counts, countTests, type TestCase } from '../test-case.ts';
import { judgeJob } from './job.ts';
import { allOf, NO_REMARKS, noted, type Remarks, red } from './remarks.ts';
import { aboutWiring } from './wiring.ts';

/** `not-used`: the command has ended well, ran no test that we know of, and left the database alone. */
export type Status = 'passed' | 'not-used' | 'failed' | 'allowed-failure';

export interface Verdict extends Remarks, Counts {
  status: Status;
  use: Use;
  /** How many of the failures are listed. */
  knownFailures: number;
}

/** The evidence of one profile's shards, and what is the same for all. */
interface Whole {
  shards: Evidence[];
  /** No shard is missing. The run action sees only its own. */
  isWhole: boolean;
  tests: TestCase[];
}

/** Of the shards' uses, the first of these that any has is the whole's. */
const USE_ORDER: Use[] = ['mixed', 'used', 'unknown', 'thin', 'unused'];
const MOST_LINES_NAMED = 20;
const MOST_TESTS_NAMED = 3;

const useOf = ({ record }: Evidence) => record?.use ?? 'unknown';
const hasRun = ({ outcome, isCrash }: TestCase) => outcome !== 'skipped' && !isCrash;

function recorded<Key extends keyof NonNullable<Evidence['record']>>(shards: Evidence[], key: Key) {
  return shards.find(({ record }) => record?.[key] !== undefined)?.record?.[key];
}

/** Each remark once. One that not every shard has says whose it is. */
function joinRemarks(ofShards: Remarks[], shards: Evidence[]): Remarks {
  const join = (kind: keyof Remarks) =>
    [...new Set(ofShards.flatMap((remarks) => remarks[kind]))].map((remark) => {
      const whose = shards.filter((_, index) => ofShards[index]?.[kind].includes(remark)).map(({ job }) => job.shard);
      return whose.length === shards.length ? remark : `shard ${whose.join(', ')}: ${remark}`;
    });
  return { reasons: join('reasons'), notes: join('notes') };
}

/** A command that is not known to have run tests need not use the database. */
function failsProof(use: Use, proof: Proof, ranTests: boolean): boolean {
  if (proof === 'strict') return use !== 'used';
  return proof === 'auto' && use === 'unused' && ranTests;
}

function judgeUse({ shards, isWhole, tests }: Whole, use: Use): Remarks {
  const proof = recorded(shards, 'proof') ?? 'auto';
  const remarkOf = ({ record, cases }: Evidence) => {
    // That a build which did not get to its tests has not used the database is no news.
    const endedEarly = record?.exitCode !== 0 && !cases.some(hasRun);
    return !record?.use || record.use === 'used' || proof === 'off' || endedEarly
      ? []
      : [record.useRemark ?? record.use];
  };
  const ranTests = tests.some(hasRun) || !!recorded(shards, 'expectsTests');
  // One shard may have got only tests that need no database, and only another engine cannot be made up for.
  const hasFailed = (isWhole || use === 'mixed') && failsProof(use, proof, ranTests);
  const ofShards = shards.map((shard) => (hasFailed && useOf(shard) === use ? red : noted)(...remarkOf(shard)));
  return joinRemarks(ofShards, shards);
}

function judgeNumberOfTests({ shards, isWhole, tests }: Whole): Remarks {
  const [least = 0, ran] = [recorded(shards, 'minTests'), tests.filter(hasRun).length];
  const hasEnded = shards.every(({ record }) => record?.exitCode !== undefined);
  if (!isWhole || !hasEnded || ran >= least) return NO_REMARKS;
  const hasReport = shards.some(({ reports }) => reports.length > 0);
  return red(`min-tests is ${least}, but ${hasReport ? `only ${ran} ran` : 'no report shows that any test ran'}`);
}

function judgeList({ shards, isWhole }: Whole, testsByEntry: Map<KnownFailure, TestCase[]>): Remarks {
  const file = recorded(shards, 'knownFailures')?.file;
  const entriesWhere = (holds: (tests: TestCase[]) => boolean) =>
    [...testsByEntry].filter(([, tests]) => holds(tests)).map(([entry]) => entry);
  const passes = (tests: TestCase[]) => tests.some(hasRun) && !tests.some(({ outcome }) => outcome === 'failed');
  const passing = entriesWhere(passes).filter(({ mayPass }) => !mayPass);
  const reasons = passing
    .slice(0, MOST_LINES_NAMED)
    .map(({ test, line }) => `${file}:${line}: delete this line, since the test passes now: ${test}`);
  if (passing.length > MOST_LINES_NAMED) {
    reasons.push(`${passing.length - MOST_LINES_NAMED} more listed tests pass; "db-matrix accept" deletes their lines`);
  }
  const [absent, ...moreAbsent] = entriesWhere((tests) => tests.length === 0);
  const hasReport = shards.some(({ reports }) => reports.length > 0);
  if (!absent || !isWhole || !hasReport) return red(...reasons);
  const more = moreAbsent.length > 0 ? `, nor ${counted(moreAbsent.length, 'other test')} of the list` : '';
  return { reasons, notes: [`${file}:${absent.line}: no report has this test${more}: ${absent.test}`] };
}

function aboutOverlap(overlap: string[]): Remarks {
  if (overlap.length === 0) return NO_REMARKS;
  const names = [...overlap.slice(0, MOST_TESTS_NAMED), ...(overlap.length > MOST_TESTS_NAMED ? ['…'] : [])].join(', ');
  return noted(
    `the shards overlap: ${counted(overlap.length, 'test')} ran in more than one (${names}), and others may have ` +
      'run in none. Split the tests by DB_SHARD and DB_SHARDS, in an order that is the same in each shard',
  );
}

function statusOf({ reasons }: Remarks, use: Use, shards: Evidence[]): Status {
  const mayFail = shards[0]?.job['allow-failure'] ?? recorded(shards, 'allowFailure');
  if (reasons.length > 0) return mayFail ? 'allowed-failure' : 'failed';
  return use === 'unused' && recorded(shards, 'proof') !== 'off' ? 'not-used' : 'passed';
}

export function knownFailuresOf(shards: Evidence[]): KnownFailures {
  return new KnownFailures(recorded(shards, 'knownFailures')?.entries, shards[0]?.job.profile ?? '');
}

/**
 * The verdict on one profile with one value of each axis. `shards` has one job, unless it is sharded.
 * `onlyElsewhere` is the number of tests that another profile has run, and that these reports do not list.
 */
export function judge(shards: Evidence[], onlyElsewhere = 0): Verdict {
  const { cases: tests, overlap } = joinShards(shards.map(({ cases }) => cases));
  const isWhole = shards.length === (shards[0]?.job.shards ?? 1);
  const whole = { shards, isWhole, tests };
  const use = USE_ORDER.find((each) => shards.map(useOf).includes(each)) ?? 'unknown';
  const known = knownFailuresOf(shards);
  const testsByEntry = known.testsByEntry(tests);
  const absent = isWhole ? onlyElsewhere + [...testsByEntry.values()].filter(({ length }) => length === 0).length : 0;

  const ofJobs = shards.map((shard) => judgeJob(shard, known, absent));
  const hasFailed = ofJobs.some(({ reasons }) => reasons.length > 0);
  const wiring = hasFailed && aboutWiring(tests, recorded(shards, 'serverErrors') ?? []);
  const remarks = allOf([
    joinRemarks(ofJobs, shards),
    wiring ? noted(wiring) : NO_REMARKS,
    judgeList(whole, testsByEntry),
    judgeNumberOfTests(whole),
    judgeUse(whole, use),
    aboutOverlap(overlap),
  ]);
  const knownFailures = tests.filter((test) => known.explains(test)).length;
  return { ...remarks, ...countTests(tests), status: statusOf(remarks, use, shards), use, knownFailures };
}
