import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^db2$/,
  drivers: { jvm: /com\.ibm\.db2|quarkus-jdbc-db2/ },
};
