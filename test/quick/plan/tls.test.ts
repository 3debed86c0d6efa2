import { expect, test } from 'vitest';
import { adoNetString, databaseUrl } from '../../../src/plan/connection-strings.ts';
import { makePlan } from '../../../src/plan/make.ts';
import { besideTls, withVerifiedTls } from '../../../src/plan/tls.ts';
import { withConnection } from '../../../src/profiles/connection-keys.ts';
import { profileOf, settingsFor } from '../../support/core.ts';

const CA = '/state/tls/ca/ca.pem';
const [POSTGRES, MYSQL] = ['jdbc:postgresql://localhost/d', 'jdbc:mysql://localhost/d'];

const planOf = (url, fields = {}) =>
  makePlan(profileOf({ tls: true, properties: withConnection({}, { url }), ...fields }), settingsFor('/project'));
const verifying = (...args) => withVerifiedTls(planOf(...args), '/state');

test.for([
  [POSTGRES, 'postgresql+psycopg', `?sslmode=verify-full&sslrootcert=${CA}`],
  [POSTGRES, 'postgresql+asyncpg', '?ssl=verify-full'],
  [POSTGRES, 'postgresql+pg8000', ''],
  [MYSQL, 'mysql+mysqldb', `?ssl_ca=${CA}`],
  [MYSQL, 'mysql+mysqlconnector', `?ssl_ca=${CA}&ssl_verify_cert=true&ssl_verify_identity=true`],
  [MYSQL, 'mysql2', `?ssl_mode=verify_identity&sslca=${CA}`],
  [MYSQL, 'trilogy', `?ssl_mode=verify_identity&ssl_ca=${CA}`],
])("the URL of %s under the scheme %s is in its client's words", ([url, urlScheme, query]) => {
  expect(databaseUrl(verifying(url, { urlScheme })).replace(/^[^?]*/, '')).toBe(query);
});

test("the URL's own words about TLS give way, in each property that has it, and its others stay", () => {
  const url = `${MYSQL}?useSSL=false&connectTimeout=5&allowPublicKeyRetrieval=true&trustCertificateKeyStorePassword=x`;
  const { connection, properties } = verifying(url, { properties: withConnection({ own: url }, { url }) });
  expect(connection.jdbcUrl.split('?')[1].split('&')).toEqual([
    'connectTimeout=5',
    'allowPublicKeyRetrieval=true',
    'sslMode=VERIFY_IDENTITY',
    'trustCertificateKeyStoreUrl=file:/state/tls/ca/ca.jks',
  ]);
  expect(properties).toMatchObject({ own: connection.jdbcUrl, 'hibernate.connection.url': connection.jdbcUrl });
});

test('the strings for .NET name the CA', () => {
  expect(adoNetString(verifying(POSTGRES))).toContain(`SSL Mode=verifyfull;Root Certificate=${CA}`);
  expect(adoNetString(verifying(MYSQL))).toContain(`SslMode=VerifyFull;SslCa=${CA}`);
});

test.for([
  ['jdbc:h2:mem:d', {}, 'error', /h2 takes no "tls"/],
  ['jdbc:postgresql://far.example/d', {}, 'error', /cannot give a certificate to the external/],
  [`${POSTGRES}?sslmode=disable`, {}, 'warning', /turns TLS off/],
  [MYSQL, { urlScheme: 'mysql+aiomysql' }, 'warning', /does not verify/],
  [POSTGRES, { env: { DSN: '${db.url}?sslmode=disable' } }, 'error', /DSN adds "\?"/],
  [POSTGRES, { serverSettings: { ssl: 'off' } }, 'error', /cannot have ssl, which "tls" sets/],
  [MYSQL, { serverSettings: { 'ssl-cert': 'own.pem' } }, 'error', /cannot have ssl-cert/],
  [POSTGRES, { container: { env: {}, args: [], options: ['--entrypoint=own'] } }, 'error', /own entry point/],
])('%s with %j has a problem', ([url, fields, severity, message]) => {
  expect(planOf(url, fields).problems).toMatchObject([{ severity, message: expect.stringMatching(message) }]);
});

test.for([
  [POSTGRES, `${POSTGRES}?sslmode=disable`],
  [`${POSTGRES}?sslmode=require`, `${POSTGRES}?sslmode=require`],
  ['jdbc:postgresql://far.example/d', 'jdbc:postgresql://far.example/d'],
  [MYSQL, MYSQL],
])('beside a PostgreSQL with it, a companion at %s has %s', ([url, expected]) => {
  expect(besideTls(planOf(url, { tls: false }), verifying(POSTGRES)).connection.jdbcUrl).toBe(expected);
});
