import { isUtf8 } from 'node:buffer';
import { cp, lstat, mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { byCodeUnit, chunksOf, displayPath, kindOf, writeAtomically } from '../shared/files/fs.ts';
import { walkFiles } from '../shared/files/walk.ts';
import { MIB } from '../shared/formats/read-text.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { spellingsOf } from '../shared/secrets/spellings.ts';
import { counted } from '../shared/words.ts';
import { detectFormat, isFormat } from '../verdict/formats/detect.ts';
import { KEPT_FILES, RECORD_FILE } from '../verdict/run-record.ts';
import { findFiles } from './find-files.ts';
import { copyXmlRedacted, type Redactions } from './redact.ts';

const LARGEST_MASKED_TEXT = 64 * MIB;

async function holdsSecret(file: string, secrets: string[]): Promise<boolean> {
  const forms = secrets.flatMap(spellingsOf);
  const needles = forms.flatMap((form) =>
    (['utf8', 'utf16le', 'latin1'] as const).map((encoding) => Buffer.from(form, encoding)),
  );
  if (needles.length === 0) return false;
  const overlap = Math.max(...needles.map(({ length }) => length));
  let window = Buffer.alloc(0);
  for await (const chunk of chunksOf(file)) {
    window = Buffer.concat([window.subarray(-overlap), chunk]);
    if (needles.some((needle) => window.includes(needle))) return true;
  }
  return false;
}

/** A file's text, if it is plain enough that `***` in place of a secret breaks nothing. */
async function plainTextOf(file: string): Promise<string | undefined> {
  if (/\.xml$/i.test(file) || (await stat(file)).size > LARGEST_MASKED_TEXT) return undefined;
  const bytes = await readFile(file);
  return isUtf8(bytes) && !bytes.includes(0) && !bytes.subarray(0, 5).equals(Buffer.from('%PDF-'))
    ? bytes.toString()
    : undefined;
}

/** Makes a file fit to be uploaded. Gives why it must be withheld, if it cannot be made so without damage. */
async function clean(file: string, { secrets, urls }: Redactions): Promise<string | undefined> {
  // An upload would follow a link to a directory, whose files are not ours to clean.
  if (kindOf(file) !== 'file') return (await lstat(file)).isSymbolicLink() ? 'is a link to no file' : undefined;
  if (!(await stat(file)).isFile()) return undefined;
  if (isFormat(detectFormat(file))) {
    await copyXmlRedacted(file, file, secrets, urls);
    return undefined;
  }
  if (!(await holdsSecret(file, secrets))) return undefined;
  const text = await plainTextOf(file);
  if (text === undefined) return 'holds a secret';
  // This replaces a link, and does not change what it led to.
  await writeAtomically(file, hideSecrets(text, secrets));
  return undefined;
}

/** Moves a file to a new private directory, and gives its place there. */
async function withhold(file: string): Promise<string> {
  const place = path.join(await mkdtemp(path.join(tmpdir(), 'db-matrix-withheld-')), path.basename(file));
  await cp(file, place);
  await rm(file);
  return place;
}

function filesToClean(directory: string): string[] {
  if (kindOf(directory) !== 'directory') return [];
  const files = [...walkFiles(directory)].filter(({ relativePath }) => relativePath !== RECORD_FILE);
  return files.map((file) => file.path).sort(byCodeUnit);
}

/** Takes the secrets out of what the command has put in its result directory. Gives a note for each file withheld. */
export async function cleanResults(directory: string, redactions: Redactions): Promise<string[]> {
  const notes: string[] = [];
  for (const file of filesToClean(directory)) {
    const reason = await clean(file, redactions);
    if (reason)
      notes.push(`${displayPath(directory, file)} ${reason}, so it is withheld: it is now ${await withhold(file)}`);
  }
  return notes;
}

/** No part of it may lead out of the directory, be hidden from an upload, or hold what an artifact's paths cannot. */
function safeParts(relativePath: string, marks = /^\.|["<>:|*?\r\n]/g): string[] {
  const encode = (mark: string) => `%${mark.charCodeAt(0).toString(16)}`;
  const parts = relativePath.split(/[\\/]/).filter(Boolean);
  return parts.map((part) => part.replace(marks, encode));
}

/** Adds copies of the reports, without secrets, to a result directory. */
export async function copyReports(
  reports: string[],
  cwd: string,
  directory: string,
  { secrets, urls }: Redactions,
): Promise<void> {
  for (const file of reports) {
    await copyXmlRedacted(file, path.join(directory, 'reports', ...safeParts(displayPath(cwd, file))), secrets, urls);
  }
}

/** A file's time may be a tick of the kernel's clock behind ours. */
const CLOCK_TICK = 20;

/** Copies the files that `keep` names into a job's results, which are cleaned afterwards. Gives notes on the others. */
export async function copyKept(
  { keep, keepSince, cwd }: { keep: string[]; keepSince: number; cwd: string },
  results: { root: string; directory: string },
): Promise<string[]> {
  if (keep.length === 0) return [];
  const patterns = keep.flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, '')}/**`]);
  const found = findFiles({ cwd, patterns, resultsRoot: results.root }, { directories: ['.git'] });
  const files = [...found].filter(([, { ctimeMs }]) => ctimeMs >= keepSince - CLOCK_TICK).map(([file]) => file);
  for (const file of files) {
    const parts = safeParts(displayPath(cwd, file), /["<>:|*?\r\n]/g);
    await cp(file, path.join(results.directory, KEPT_FILES, ...parts), { dereference: true });
  }
  if (found.size === 0) return [`keep matches no file: ${keep.join(', ')}`];
  return files.length < found.size
    ? [`keep leaves out ${counted(found.size - files.length, 'file')} from before this job`]
    : [];
}
