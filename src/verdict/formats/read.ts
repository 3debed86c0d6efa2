import { messageOf } from '../../shared/errors/errors.ts';
import { hasEverFailed, type TestCase } from '../test-case.ts';
import type { Timestamp } from '../use/test-period.ts';
import type { Format } from './detect.ts';
import { JunitReader } from './junit.ts';
import type { Writer } from './junit-writers.ts';
import { NunitReader } from './nunit.ts';
import type { ReportReader } from './reader.ts';
import { TestngReader } from './testng.ts';
import { TrxReader } from './trx.ts';
import { streamXml } from './xml-stream.ts';
import { XunitReader } from './xunit.ts';

interface ReportFile {
  cases: TestCase[];
  /** Why the file cannot be trusted. */
  fault?: string;
  /** The profile that the tests really ran on, where the tool wrote that down. */
  profile?: string;
  writer?: Writer;
  timestamps: Timestamp[];
}

const READERS: Record<Format, new () => ReportReader> = {
  junit: JunitReader,
  trx: TrxReader,
  nunit: NunitReader,
  xunit: XunitReader,
  testng: TestngReader,
  'testng-by-class': JunitReader,
  'testng-by-test': JunitReader,
};

/** Never throws: a damaged file gives the tests before the damage, and a fault. */
export async function readReport(file: string, format: Format): Promise<ReportFile> {
  const reader = new READERS[format]();
  let fault: string | undefined;
  try {
    await streamXml(file, reader);
    const listsFailure = reader.cases.some(hasEverFailed);
    if (reader.declaresFailure && !listsFailure) fault = 'counts failures that it does not list';
  } catch (error) {
    fault = `is cut short or damaged (${messageOf(error).replace(/\.$/, '')})`;
  }
  const { cases, profile, writer, timestamps } = reader;
  return { cases, fault, profile, writer, timestamps };
}
