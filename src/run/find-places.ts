// Finds each failing test's file and line while the checkout is there. The report's job has none.

import path from 'node:path';
import type { Place, ReportedFailure, Sources } from '../languages/places.ts';
import { BY_COMMAND } from '../languages/registry.ts';
import { chunksOf, isInside } from '../shared/files/fs.ts';
import { secretHider } from '../shared/secrets/hide.ts';
import { detectFormat } from '../verdict/formats/detect.ts';
import { JunitReader } from '../verdict/formats/junit.ts';
import { streamXml } from '../verdict/formats/xml-stream.ts';
import type { TestPlace } from '../verdict/run-record.ts';
import { keyOf, type TestCase } from '../verdict/test-case.ts';
import { Checkout } from './checkout.ts';
import { nameRedactor, type Redactions } from './redact.ts';

const MOST_FAILURES = 5000;
const FAILURE_TAGS = ['<failure', '<error'];
const LONGEST_TAG = Math.max(...FAILURE_TAGS.map(({ length }) => length));

interface PlaceSearch {
  /** The workspace, or the repository's root. */
  root: string;
  cwd: string;
  /** A report in there tells nothing of where its tests are. */
  resultsDirectory: string;
}

/** Saves parsing the reports of a green run once more. */
async function mayListFailure(report: string): Promise<boolean> {
  if (detectFormat(report) !== 'junit') return false;
  let text = '';
  for await (const chunk of chunksOf(report)) {
    text = text.slice(-LONGEST_TAG) + chunk.toString('latin1');
    if (FAILURE_TAGS.some((tag) => text.includes(tag))) return true;
  }
  return false;
}

function locate(failure: ReportedFailure, sources: Sources): Place | undefined {
  for (const language of BY_COMMAND) {
    const place = language.locate?.(failure, sources);
    if (place) return place;
  }
  return undefined;
}

/** Failures of one name in two files are one row of the report, which then has no place. */
async function placesIn(reports: string[], { root, cwd, resultsDirectory }: PlaceSearch): Promise<TestPlace[]> {
  const places = new Map<string, TestPlace>();
  const ambiguous = new Set<string>();
  let checkout: Checkout | undefined;
  let failures = 0;
  for (const report of reports) {
    if (failures >= MOST_FAILURES || !(await mayListFailure(report))) continue;
    checkout ??= new Checkout(root, cwd);
    const sources = checkout.seenFrom(isInside(resultsDirectory, report) ? cwd : path.dirname(report));
    const notePlace = (test: TestCase, failure: ReportedFailure) => {
      const place = ++failures <= MOST_FAILURES && locate(failure, sources);
      if (!place) return;
      const earlier = places.get(keyOf(test));
      if (!earlier) places.set(keyOf(test), { name: test.name, suites: test.suites, ...place });
      else if (earlier.file !== place.file) ambiguous.add(keyOf(test));
    };
    // The verdict tells of a damaged report. The failures ahead of the damage still have their places.
    await streamXml(report, new JunitReader(notePlace)).catch(() => {});
  }
  return [...places.values()].filter((place) => !ambiguous.has(keyOf(place)));
}

/** `reports` are as the runners wrote them. The tests are named as in our copies, and no path holds a secret. */
export async function findPlaces(reports: string[], search: PlaceSearch, redactions: Redactions): Promise<TestPlace[]> {
  const hide = secretHider(redactions.secrets);
  const redact = nameRedactor(redactions);
  const places = await placesIn(reports, search);
  return places
    .filter(({ file }) => hide(file) === file)
    .map((place) => ({ ...place, name: redact(place.name), suites: redact(place.suites) }));
}
