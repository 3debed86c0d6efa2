import {
  type Locator,
  linesWhere,
  onlyOne,
  type SourceFile,
  type Sources,
  soleBest,
  textAt,
  traceLines,
} from '../places.ts';

interface Frame {
  className: string;
  method: string;
  fileName: string;
  line: number;
}

/** Such as `at app//com.shop.OrderTest.saves(OrderTest.java:12)`. A method of Kotlin may have spaces in its name. */
const FRAME = /^\s*at (?:\S*\/)?([^\s(]+)\.([^.(]+)\(([^:()]+):(\d+)\)/;
const PACKAGE = /^\s*package\s+([\w.`]+)/;
const METHOD_DECLARATION = /\b(?:void|fun|def)\s+(?:[`"']([^`"']+)[`"']|([\w$]+))\s*\(/;
const EXTENSIONS = ['java', 'kt', 'groovy', 'scala'];

const outermostClass = (className: string) => className.replace(/\$.*/, '');
const packageOf = (className: string) => className.split('.').slice(0, -1).join('.');

function framesIn(trace: string): Frame[] {
  return traceLines(trace).flatMap((text) => {
    const [, className, method = '', fileName = '', line] = FRAME.exec(text) ?? [];
    return className ? [{ className, method, fileName, line: Number(line) }] : [];
  });
}

function declaredPackage({ lines }: SourceFile): string {
  const declaration = lines.find((text) => PACKAGE.test(text)) ?? '';
  return PACKAGE.exec(declaration)?.[1]?.replaceAll('`', '') ?? '';
}

/** Several modules may have a class of one name. A report is written into the directory of its own module. */
function sourceOf(className: string, fileNames: string[], sources: Sources): SourceFile | undefined {
  const files = fileNames
    .flatMap((name) => sources.at(name))
    .filter((file) => declaredPackage(file) === packageOf(className));
  if (files.length < 2) return files[0];
  const moduleOf = ({ path }: SourceFile) => /^(|.*\/)src\//.exec(path)?.[1] ?? path;
  const aroundReport = files.filter((file) => `${sources.origin}/`.startsWith(moduleOf(file)));
  return soleBest(aroundReport, (file) => moduleOf(file).length);
}

/** The frames that may stand for the test, best first. */
function framesOfTest(frames: Frame[], className: string, method: string): Frame[] {
  const isOfClass = (frame: Frame) => outermostClass(frame.className) === outermostClass(className);
  // A lambda has its method's name in its own.
  const isOfMethod = (frame: Frame) => frame.method.split('$').includes(method);
  const ofTest = frames.filter((frame) => isOfClass(frame) && isOfMethod(frame));
  if (ofTest.length > 0) return ofTest;
  // The test is inherited, has a display name, or failed in its set-up. The runner has called the outermost frame.
  return frames.filter((frame) => isOfClass(frame) || isOfMethod(frame)).toReversed();
}

function declarationOf(method: string, file: SourceFile): number | undefined {
  const declares = (text: string) => METHOD_DECLARATION.exec(text)?.slice(1).includes(method) ?? false;
  return onlyOne(linesWhere(file, declares));
}

export const locate: Locator = ({ className, name, trace }, sources) => {
  const method = name.replace(/[([{].*/s, '').trim();
  for (const frame of framesOfTest(framesIn(trace), className, method)) {
    const file = sourceOf(frame.className, [frame.fileName], sources);
    // Kotlin numbers the lines of an inlined function from beyond the file's end.
    if (file && textAt(file, frame.line)) return { file: file.path, line: frame.line };
  }
  const simpleName = outermostClass(className).split('.').at(-1);
  const fileNames = EXTENSIONS.map((extension) => `${simpleName}.${extension}`);
  const file = sourceOf(className, fileNames, sources);
  return file && { file: file.path, line: declarationOf(method, file) };
};
