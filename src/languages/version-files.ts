// What the files that name a toolchain's version have in common.

/** The lines that say something, without their comments. */
export function linesOf(text: string): string[] {
  const lines = text.split(/[\r\n]/).map((line) => line.replace(/#.*/, '').trim());
  return lines.filter(Boolean);
}

/** Of a file that holds a version and nothing else. */
export const firstLine = (text: string): string | undefined => linesOf(text)[0];

/** Of a `.tool-versions`, in which a tool's later versions are only fallbacks. */
export function toolVersion(text: string, ...names: string[]): string | undefined {
  const entries = linesOf(text).map((line) => line.split(/\s+/));
  return entries.find(([tool = '']) => names.includes(tool))?.[1];
}
