import { parseCommon, parseEmbedded } from '../../sql/urls/common.ts';
import type { Engine } from '../engine.ts';
import { emptyWith } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

export const derby: Engine = {
  openedClasses: ['org.apache.derby.impl.jdbc.EmbedConnection'],
  connectingClasses: [
    'iapi.jdbc.AutoloadedDriver',
    'jdbc.AutoloadedDriver',
    'jdbc.EmbeddedDriver',
    'jdbc.BasicEmbeddedDataSource40',
  ].map((name) => `org.apache.derby.${name}`),
  ecosystem,
  dialect: /^Derby/i,
  url: /^derby:/,
  urlSyntaxes: [
    { prefix: /^derby:\/\//i, parse: parseCommon },
    { prefix: /^derby:/i, parse: parseEmbedded },
  ],
  driver: /^org\.apache\.derby\./,
  port: 1527,
  defaultDriver: {
    url: /^derby:(?!\/\/)/,
    coordinates: ['org.apache.derby:derby:10.16.1.1', 'org.apache.derby:derbytools:10.16.1.1'],
    upToJava: {
      8: ['org.apache.derby:derby:10.14.2.0'],
      16: ['org.apache.derby:derby:10.15.2.0', 'org.apache.derby:derbytools:10.15.2.0'],
    },
    className: 'org.apache.derby.jdbc.EmbeddedDriver',
    // From 10.15 on, that class is in derbytools.
    variant: [/^(?!.*derbytools).*derby[:-]10\.(1[5-9]|[2-9]\d)/, 'org.apache.derby.iapi.jdbc.AutoloadedDriver'],
  },
  jvm: { hibernateDialect: 'Derby', flywayModule: 'flyway-database-derby', embeddedInSpring: /derby:mem/ },
  defaultUrl: (database) => `jdbc:derby:memory:${database};create=true`,
  empty: emptyWith({
    after: `SELECT 'DROP SEQUENCE "' || sequencename || '" RESTRICT' FROM sys.syssequences q, sys.sysschemas s
      WHERE q.schemaid = s.schemaid AND schemaname = CURRENT SCHEMA`,
  }),
};
