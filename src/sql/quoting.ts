/** `text` between two marks, with the closing mark doubled inside. */
export function quoted(text: string, open: string, close = open): string {
  return `${open}${text.replaceAll(close, close + close)}${close}`;
}

export const literal = (text: string) => quoted(text, "'");
export const identifier = (text: string) => quoted(text, '"');

/** Whether text can pass through an image's start-up script, which may paste it into SQL or a shell unquoted. */
export function isPlain(text: string): boolean {
  return /^\w[\w.-]*$/.test(text);
}
