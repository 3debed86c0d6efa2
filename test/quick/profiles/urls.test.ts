import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJdbcUrl, withAddress } from '../../../src/engines/jdbc-url.ts';

const servers = (url) =>
  parseJdbcUrl(url)
    .addresses.map(({ host, port }) => `${host} ${port ?? '-'}`)
    .join(', ');

/** A URL, its servers, its database, and the URL at the host "new" and the port 7. */
const URLS = [
  ['postgresql://db:5433/app?ssl=true', 'db 5433', 'app', 'postgresql://new:7/app?ssl=true'],
  ['postgresql://a:1,b/my%20app', 'a 1, b -', 'my app', 'postgresql://new:7,new:7/my%20app'],
  ['postgresql://[::1]:5432/app', '::1 5432', 'app', 'postgresql://new:7/app'],
  ['postgresql:app', 'localhost -', 'app', 'postgresql://new:7/app'],
  ['postgresql:///app', 'localhost -', 'app', 'postgresql://new:7/app'],
  ['p6spy:postgresql://db/app', 'db -', 'app', 'p6spy:postgresql://new:7/app'],
  ['mysql://u:p%40@db/app?x=db:1', 'db -', 'app', 'mysql://u:p%40@new:7/app?x=db:1'],
  ['mysql:loadbalance://a:1,b:2/app', 'a 1, b 2', 'app', 'mysql:loadbalance://new:7,new:7/app'],
  [
    'mariadb://address=(host=a)(type=master)/app',
    'a -',
    'app',
    'mariadb://address=(host=new)(port=7)(type=master)/app',
  ],
  ['mysql://(host=a,port=1),(host=b)/app', 'a 1, b -', 'app', 'mysql://(host=new,port=7),(host=new,port=7)/app'],
  [
    'sqlserver://db;databaseName={a;}}b};encrypt=false',
    'db -',
    'a;}b',
    'sqlserver://new:7;databaseName={a;}}b};encrypt=false',
  ],
  ['sqlserver://db\\EXPRESS:1;database=app', 'db 1', 'app', 'sqlserver://new\\EXPRESS:7;database=app'],
  ['sqlserver://;serverName=db;portNumber=1', 'db 1', undefined, 'sqlserver://;serverName=new;portNumber=7'],
  ['sqlserver://;serverName=db', 'db -', undefined, 'sqlserver://;serverName=new;portNumber=7'],
  ['jtds:sybase://db:9000/app;cache=false', 'db 9000', 'app', 'jtds:sybase://new:7/app;cache=false'],
  ['sybase:Tds:db:5000/app', 'db 5000', 'app', 'sybase:Tds:new:7/app'],
  ['oracle:thin:@db:1521:ORCL', 'db 1521', 'ORCL', 'oracle:thin:@new:7:ORCL'],
  ['oracle:thin:u/"p@"@//db/svc:dedicated', 'db -', 'svc', 'oracle:thin:u/"p@"@//new:7/svc:dedicated'],
  ['oracle:thin:@tcps://[::1]:1/svc?a=b', '::1 1', 'svc', 'oracle:thin:@tcps://new:7/svc?a=b'],
  [
    'oracle:thin:@(DESCRIPTION=(ADDRESS_LIST=(ADDRESS=(PORT = 1)(HOST = a))(ADDRESS=(HOST=b)))(CONNECT_DATA=(SID=X)))',
    'a 1, b -',
    'X',
    'oracle:thin:@(DESCRIPTION=(ADDRESS_LIST=(ADDRESS=(PORT = 7)(HOST = new))(ADDRESS=(HOST=new)(port=7)))(CONNECT_DATA=(SID=X)))',
  ],
  ['oracle:thin:@prod_high?TNS_ADMIN=/w', '', undefined, 'oracle:thin:@prod_high?TNS_ADMIN=/w'],
  ['db2://db:50000/app:user=u;', 'db 50000', 'app', 'db2://new:7/app:user=u;'],
  ['sap://a:1;b:2/?databaseName=HXE', 'a 1, b 2', 'HXE', 'sap://new:7;new:7/?databaseName=HXE'],
  ['firebirdsql://db//data/app.fdb?a=b', 'db -', '/data/app.fdb', 'firebirdsql://new:7//data/app.fdb?a=b'],
  ['firebirdsql:db/3051:C:/app.fdb', 'db 3051', 'C:/app.fdb', 'firebirdsql:new/7:C:/app.fdb'],
  ['firebird:db:app', 'db -', 'app', 'firebird:new/7:app'],
  ['h2:tcp://db/~/app', 'db -', '~/app', 'h2:tcp://new:7/~/app'],
  ['hsqldb:hsql://db/app', 'db -', 'app', 'hsqldb:hsql://new:7/app'],
  ['derby://db:1527/app;create=true', 'db 1527', 'app', 'derby://new:7/app;create=true'],
  ['Altibase://db:20300/mydb', 'db 20300', 'mydb', 'Altibase://new:7/mydb'],
];

test.for(URLS)('jdbc:%s', ([url, addresses, database, moved]) => {
  expect([servers(`jdbc:${url}`), parseJdbcUrl(`jdbc:${url}`).database]).toEqual([addresses, database]);
  expect(withAddress(`jdbc:${url}`, 'new', 7)).toBe(`jdbc:${moved}`);
});

test.for([
  'mysql://u:p%40ss@db/app',
  'postgresql://db/app?user=u&password=p%40ss',
  'sqlserver://db;user=u;password={p@ss}',
  'oracle:thin:u/"p@ss"@db:1:X',
  'db2://db/app:user=u;password=p@ss;',
  'h2:mem:x;USER=u;PASSWORD=p@ss',
])('finds the account in jdbc:%s', (url) => {
  expect(parseJdbcUrl(`jdbc:${url}`)).toMatchObject({ username: 'u', password: 'p@ss' });
});

test.for([
  ['h2:mem:x', true],
  ['h2:./x', false],
  ['hsqldb:file:x', false],
  ['derby:memory:x;create=true', true],
  ['derby:target/x', false],
  ['sqlite::memory:', true],
  ['sqlite:x.db', false],
  ['duckdb:', true],
])('jdbc:%s is embedded', ([url, inMemory]) => {
  expect(parseJdbcUrl(`jdbc:${url}`)).toMatchObject({ embedded: true, inMemory });
});

test('a default port stays unwritten, and an IPv6 host gets its brackets', () => {
  expect(withAddress('jdbc:mysql://localhost/app', '::1', 3306, 3306)).toBe('jdbc:mysql://[::1]/app');
});

test('any address can be put in any URL, and put back', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...URLS.filter(([, addresses]) => addresses)),
      fc.oneof(fc.domain(), fc.ipV4()),
      fc.integer({ min: 1, max: 65535 }),
      ([url, , database, moved], host, port) => {
        const result = withAddress(`jdbc:${url}`, host, port);
        expect(new Set(servers(result).split(', '))).toEqual(new Set([`${host} ${port}`]));
        expect(parseJdbcUrl(result).database).toBe(database);
        expect(withAddress(result, 'new', 7)).toBe(`jdbc:${moved}`);
      },
    ),
    { numRuns: 1000 },
  );
});

test('a damaged URL never crashes the parser, and a move keeps its prefix', () => {
  const junk = fc.string({ unit: fc.constantFrom(...'()[]{}:/;,=@?&%"\\ a1\n') });
  fc.assert(
    fc.property(fc.constantFrom(...URLS), fc.nat(60), fc.nat(5), junk, ([url], at, cut, inserted) => {
      expect(withAddress(`jdbc:${url.slice(0, at)}${inserted}${url.slice(at + cut)}`, 'new', 7)).toMatch(/^jdbc:/);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 10_000) },
  );
});
