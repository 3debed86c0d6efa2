/** Such as `a, b, c, …`. */
export function firstFew(names: string[], most: number): string {
  const shown = names.slice(0, most);
  if (names.length > most) shown.push('…');
  return shown.join(', ');
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
