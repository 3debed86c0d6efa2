import { type Locator, nearest, onlyOne, type SourceFile, type Sources, textAt, traceLines } from '../places.ts';
import { linesDeclaring } from './titles.ts';

interface Frame {
  /** Those that its path may mean. */
  files: SourceFile[];
  line: number;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const TEST_FILE = /([._-](test|spec)|(^|\/)(__tests__|tests?|spec)\/.*)\.[cm]?[jt]sx?$/;
const FRAME_WITH_FUNCTION = /^\s*at .*? \((.+):(\d+):\d+\)/;
const BARE_FRAME = /^\s*at (?:async )?(.+):(\d+):\d+/;
const VITEST_FRAME = /^\s*❯ (.+):(\d+):\d+$/;

/** Vitest puts only a space between the function and the path, and both may hold spaces. */
function filesAtEndOf(text: string, sources: Sources): SourceFile[] {
  const words = text.split(' ');
  const readings = words.map((_, index) => sources.at(words.slice(index).join(' ')));
  return readings.find((files) => files.length > 0) ?? [];
}

function framesIn(trace: string, sources: Sources): Frame[] {
  return traceLines(trace).flatMap((text) => {
    const [, path, line] = FRAME_WITH_FUNCTION.exec(text) ?? BARE_FRAME.exec(text) ?? [];
    if (path) return [{ files: sources.at(path), line: Number(line) }];
    const [, functionAndPath, vitestLine] = VITEST_FRAME.exec(text) ?? [];
    return functionAndPath ? [{ files: filesAtEndOf(functionAndPath, sources), line: Number(vitestLine) }] : [];
  });
}

/** The file's first frames may be its helpers, which the test has called. Later ones are of the suites around it. */
function lineInTrace(frames: Frame[], file: SourceFile): number | undefined {
  let found: number | undefined;
  for (const { files, line } of frames) {
    if (files.includes(file) && textAt(file, line)) found = line;
    else if (found) break;
  }
  return found;
}

/** Vitest has the test's file as its class. Jest names no file, and repeats the test's name there. */
function testFileOf(className: string, name: string, frames: Frame[], sources: Sources): SourceFile | undefined {
  const declaring = (files: SourceFile[]) => files.filter((file) => linesDeclaring(name, file).length > 0);
  if (SCRIPT.test(className) && sources.at(className).length > 0) {
    const named = sources.at(className);
    return nearest(declaring(named).length > 0 ? declaring(named) : named, sources);
  }
  const inTrace = frames.flatMap(({ files }) => onlyOne(files) ?? []).filter(({ path }) => TEST_FILE.test(path));
  const [declaringInTrace] = declaring(inTrace);
  if (declaringInTrace) return declaringInTrace;
  // A driver's error often has no frame of the test.
  const byTitle = className === name ? onlyOne(declaring(sources.matching(TEST_FILE))) : undefined;
  return byTitle ?? inTrace.at(-1);
}

export const locate: Locator = ({ className, name, trace }, sources) => {
  const frames = framesIn(trace, sources);
  const file = testFileOf(className, name, frames, sources);
  return file && { file: file.path, line: lineInTrace(frames, file) ?? onlyOne(linesDeclaring(name, file)) };
};
