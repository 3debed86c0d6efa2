import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^hsql(db)?$/,
  hasFileUrls: true,
  drivers: { jvm: /org\.hsqldb/ },
  sharedFileUrl: 'jdbc:hsqldb:file:target/db-matrix/hsqldb;shutdown=true',
};
