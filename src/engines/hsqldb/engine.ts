import { parseCommon, parseEmbedded } from '../../sql/urls/common.ts';
import { emptyStandardSchema, inRoutine } from '../embedded.ts';
import type { Engine } from '../engine.ts';
import { selectsOtherThan } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

export const hsqldb: Engine = {
  openedClasses: ['org.hsqldb.Database'],
  connectingClasses: ['JDBCDriver', 'JDBCDataSource', 'JDBCPool'].map((name) => `org.hsqldb.jdbc.${name}`),
  ecosystem,
  dialect: /^HSQL/i,
  url: /^hsqldb:/,
  urlSyntaxes: [
    { prefix: /^hsqldb:(?:hsql|http)s?:\/\//i, parse: parseCommon },
    { prefix: /^hsqldb:/i, parse: parseEmbedded },
  ],
  driver: /^org\.hsqldb\./,
  port: 9001,
  defaultDriver: {
    url: /^hsqldb:/,
    coordinates: ['org.hsqldb:hsqldb:2.7.4'],
    upToJava: { 10: ['org.hsqldb:hsqldb:2.7.4:jdk8'] },
    className: 'org.hsqldb.jdbc.JDBCDriver',
  },
  jvm: { hibernateDialect: 'HSQL', flywayModule: 'flyway-database-hsqldb', embeddedInSpring: /hsqldb:mem/ },
  defaultUrl: (database) => `jdbc:hsqldb:mem:${database}`,
  account: { username: 'sa', password: '' },
  script: { continues: inRoutine, isInTransaction: selectsOtherThan('0', 'CALL TRANSACTION_SIZE()') },
  async empty(request) {
    const { embedded } = request.url;
    await (embedded ? request.connection.query('DROP SCHEMA PUBLIC CASCADE') : emptyStandardSchema(request));
  },
};
