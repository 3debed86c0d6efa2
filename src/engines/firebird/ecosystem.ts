import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^firebird$/,
  drivers: { jvm: /\bjaybird/ },
};
