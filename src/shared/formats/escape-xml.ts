const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/** Text for an attribute or an element, in ASCII, so that it holds in any encoding. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"']|[^ -~]/gu, (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}
