import { parseCommon, parseEmbedded } from '../../sql/urls/common.ts';
import { DOLLAR_QUOTES, emptyStandardSchema } from '../embedded.ts';
import type { Engine } from '../engine.ts';
import { selectsOtherThan } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

export const h2: Engine = {
  openedClasses: ['org.h2.engine.Database'],
  connectingClasses: ['org.h2.Driver', 'org.h2.jdbcx.JdbcDataSource', 'org.h2.jdbcx.JdbcConnectionPool'],
  dropsQuery: "VALUES 'DROP ALL OBJECTS'",
  ecosystem,
  dialect: /^H2/i,
  url: /^h2:/,
  urlSyntaxes: [
    { prefix: /^h2:(?:tcp|ssl):\/\//i, parse: parseCommon },
    { prefix: /^h2:/i, parse: parseEmbedded },
  ],
  driver: /^org\.h2\./,
  port: 9092,
  defaultDriver: {
    url: /^h2:/,
    coordinates: ['com.h2database:h2:2.4.240'],
    upToJava: { 10: ['com.h2database:h2:2.2.224'] },
    className: 'org.h2.Driver',
  },
  r2dbc: { driver: 'io.r2dbc:r2dbc-h2:1.0.0.RELEASE', url: /^h2:mem:/, start: 'h2:mem:///' },
  jvm: {
    hibernateDialect: 'H2',
    quarkusKind: 'h2',
    micronautDialect: 'H2',
    embeddedInSpring: /h2:mem/,
    goesWhenClosed: /h2:mem:(?!.*DB_CLOSE_DELAY=(-1|[1-9])).*/,
  },
  defaultUrl: (database) => `jdbc:h2:mem:${database};DB_CLOSE_DELAY=-1`,
  account: { username: 'sa', password: '' },
  script: { opaque: DOLLAR_QUOTES, isInTransaction: selectsOtherThan('', "CALL COALESCE(TRANSACTION_ID(), '')") },
  async empty(request) {
    const { embedded, parameters } = request.url;
    const namesWholeFile = embedded && !parameters?.has('schema');
    await (namesWholeFile ? request.connection.query('DROP ALL OBJECTS') : emptyStandardSchema(request));
  },
};
