import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^h2$/,
  hasFileUrls: true,
  drivers: { jvm: /com\.h2database|r2dbc-h2|quarkus-jdbc-h2/ },
  sharedFileUrl: 'jdbc:h2:file:./target/db-matrix/h2',
};
