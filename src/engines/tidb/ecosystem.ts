import type { Ecosystem } from '../ecosystem.ts';
import { familyEcosystem } from '../mysql/ecosystem.ts';

export const ecosystem: Ecosystem = {
  ...familyEcosystem,
  words: /^tidb$/,
  images: { account: { username: 'root', database: 'test' } },
  nearest: 'mysql',
};
