import path from 'node:path';
import {
  type Locator,
  linesWhere,
  nearest,
  onlyOne,
  type SourceFile,
  type Sources,
  textAt,
  traceLines,
} from '../places.ts';

const TEST_FILE = /_test\.go$/;
const TEST_NAME = /^(Test|Example|Fuzz)/;
const MODULE = /^module\s+"?([^\s"]+)/;
/** Ahead of a test's message, in a panic's trace, or in testify's. */
const FRAME = /^\s*(?:Error Trace:\s*)?(\S.*?\.go):(\d+)/;
/** Go prints what a test logs just as it prints its errors. */
const ONLY_LOGS = /\.Logf?\(/;

function moduleNameOf({ lines }: SourceFile): string {
  return lines.map((text) => MODULE.exec(text)?.[1]).find(Boolean) ?? '';
}

/** A package belongs to the module with the longest name that its own begins with. */
function directoryOf(importPath: string, sources: Sources): string | undefined {
  const around = sources.at('go.mod').filter((file) => `${importPath}/`.startsWith(`${moduleNameOf(file)}/`));
  const longest = Math.max(...around.map((file) => moduleNameOf(file).length));
  const innermost = around.filter((file) => moduleNameOf(file).length === longest);
  const module = nearest(innermost, sources);
  return module && path.posix.join(path.posix.dirname(module.path), `.${importPath.slice(longest)}`);
}

function linesInTrace(trace: string, file: SourceFile, sources: Sources): number[] {
  return traceLines(trace).flatMap((text) => {
    const [, name, line] = FRAME.exec(text) ?? [];
    return name && sources.at(name).includes(file) ? [Number(line)] : [];
  });
}

/** The first line of the function that the trace blames, or else its declaration. */
function lineIn(file: SourceFile, declaration: number, inTrace: number[]): number {
  const next = linesWhere(file, (text) => text.startsWith('func ')).find((line) => line > declaration) ?? Infinity;
  const isBlamed = (line: number) => line >= declaration && line < next && !ONLY_LOGS.test(textAt(file, line));
  return inTrace.find((line) => isBlamed(line) && textAt(file, line)) ?? declaration;
}

export const locate: Locator = ({ className, name, trace }, sources) => {
  // TestMain stands for a package that could not be built, or that ended outside any test.
  if (!TEST_NAME.test(name) || name === 'TestMain') return undefined;
  const directory = directoryOf(className, sources);
  const files = sources.matching(TEST_FILE).filter((file) => path.posix.dirname(file.path) === directory);
  const [testFunction, subtest] = name.split('/');

  function placesOf(declares: (text: string) => boolean) {
    return files.flatMap((file) =>
      linesWhere(file, declares).map((line) => ({ file, line, inTrace: linesInTrace(trace, file, sources) })),
    );
  }

  // testify's suites run their methods as subtests.
  const methods = placesOf((text) => text.startsWith('func (') && text.includes(`) ${subtest}(`));
  const functions = placesOf((text) => text.startsWith(`func ${testFunction}(`));
  const blamesBody = ({ file, line, inTrace }: (typeof functions)[number]) => lineIn(file, line, inTrace) !== line;
  // With build tags, several files may declare one test.
  const found = onlyOne(methods.filter(blamesBody)) ?? onlyOne(functions) ?? onlyOne(functions.filter(blamesBody));
  return found && { file: found.file.path, line: lineIn(found.file, found.line, found.inTrace) };
};
