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

/** The first and last lines of a class or a function. */
interface Block {
  first: number;
  last: number;
}

const PYTEST_FRAME = /^(\S.*\.py):(\d+):/;
const NATIVE_FRAME = /^\s*File "(.+\.py)", line (\d+)/;
const DECLARATION = /^\s*(?:class|def|async def)\s+([^\s(:[]+)/;
/** It ends no block, however it is indented. */
const CONTINUES_BLOCK = /^\s*($|[#)])/;

const indentOf = (text: string) => text.search(/\S/);

/** `names` are those of the classes around it, and then its own. */
function blockOf(names: string[], file: SourceFile): Block | undefined {
  let block = { first: 0, last: file.lines.length };
  for (const name of names) {
    const declarations = linesWhere(file, (text) => DECLARATION.exec(text)?.[1] === name);
    const isInBlock = (line: number) =>
      block.first === 0 ? indentOf(file.lines[line - 1] ?? '') === 0 : line > block.first && line <= block.last;
    const first = onlyOne(declarations.filter(isInBlock));
    if (!first) return undefined;
    const indent = indentOf(file.lines[first - 1] ?? '');
    const length = file.lines.slice(first).findIndex((text) => !CONTINUES_BLOCK.test(text) && indentOf(text) <= indent);
    block = { first, last: length < 0 ? file.lines.length : first + length };
  }
  return block;
}

/** A trace quotes each of its lines, which tells this file from another of its name. */
function linesInTrace(trace: string, file: SourceFile, sources: Sources): number[] {
  return traceLines(trace).flatMap((text) => {
    const [, path, line] = PYTEST_FRAME.exec(text) ?? NATIVE_FRAME.exec(text) ?? [];
    if (!path || !sources.at(path).includes(file)) return [];
    const source = textAt(file, Number(line));
    return source && trace.includes(source) ? [Number(line)] : [];
  });
}

/** In `tests.test_orders.TestCart`, only the files show where the module ends and the classes begin. */
function modulesOf(dottedName: string, sources: Sources): { files: SourceFile[]; classes: string[] } {
  const parts = dottedName.split('.');
  for (let length = parts.length; length > 0; length--) {
    const classes = parts.slice(length);
    const named = sources.at(`${parts.slice(0, length).join('/')}.py`);
    const files = named.filter((file) => blockOf(classes.slice(0, 1), file));
    if (files.length > 0) return { files, classes };
  }
  return { files: [], classes: [] };
}

export const locate: Locator = ({ className, name, trace }, sources) => {
  // A module that could not be collected has no class, and its own name as the test's.
  const { files, classes } = modulesOf(className || name, sources);
  const names = [...classes, name.replace(/\[.*/s, '')];
  const inTrace = files.filter((file) => linesInTrace(trace, file, sources).length > 0);
  const withTest = files.filter((file) => classes.length > 0 || blockOf(names, file));
  const file = nearest(inTrace.length > 0 ? inTrace : withTest, sources);
  if (!file) return undefined;

  const lines = linesInTrace(trace, file, sources);
  const test = blockOf(names, file);
  if (!test) return { file: file.path, line: lines[0] };
  return { file: file.path, line: lines.find((line) => line >= test.first && line <= test.last) ?? test.first };
};
