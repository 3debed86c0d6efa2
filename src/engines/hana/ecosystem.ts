import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  drivers: { jvm: /\bngdbc\b/ },
};
