import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^derby$/,
  hasFileUrls: true,
  drivers: { jvm: /org\.apache\.derby|quarkus-jdbc-derby/ },
};
