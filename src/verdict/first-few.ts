/** Such as `a, b, c, …`. */
export function firstFew(names: string[], most: number): string {
  const shown = names.slice(0, most);
  if (names.length > most) shown.push('…');
  return shown.join(', ');
}
