import { expect, test } from 'vitest';
import { adoNetString, databaseUrl, goDsn } from '../../../src/plan/connection-strings.ts';
import { makePlan } from '../../../src/plan/make.ts';
import { withConnection } from '../../../src/profiles/connection-keys.ts';
import { hideSecrets } from '../../../src/shared/secrets/hide.ts';
import { profileOf, settingsFor } from '../../support/core.ts';

const planOf = (url, password = 'p', fields = {}) =>
  makePlan(
    profileOf({ properties: withConnection({}, { url, username: 'u', password }), ...fields }),
    settingsFor('/project'),
  );

test.for([
  [
    'jdbc:postgresql://far.example/d?ssl=true&ApplicationName=a+b&stringtype=unspecified&password=p',
    'postgresql://u:p@far.example:5432/d?application_name=a%20b&sslmode=verify-full',
    "host=far.example port=5432 dbname=d user=u password=p application_name='a b' sslmode=verify-full",
    'Host=far.example;Port=5432;Database=d;Username=u;Password=p;SSL Mode=verifyfull',
  ],
  [
    'jdbc:mysql://[::2]/d?sslMode=REQUIRED&charset=utf8mb4&allowPublicKeyRetrieval=true',
    'mysql://u:p@[::2]:3306/d?charset=utf8mb4',
    'u:p@tcp([::2]:3306)/d?parseTime=true&charset=utf8mb4&tls=skip-verify',
    'Server=::2;Port=3306;Database=d;User ID=u;Password=p;SslMode=Required',
  ],
  [
    'jdbc:sqlserver://localhost;databaseName=d;trustServerCertificate=true',
    'sqlserver://u:p@localhost:1433/d',
    'sqlserver://u:p@localhost:1433?database=d&trustservercertificate=true',
    'Server=localhost,1433;Database=d;User ID=u;Password=p;TrustServerCertificate=true',
  ],
  [
    'jdbc:sqlite:data/a.db?foreign_keys=on',
    'sqlite:////project/data/a.db',
    '/project/data/a.db',
    'Data Source=/project/data/a.db',
  ],
  ['jdbc:sqlite::memory:', 'sqlite:///:memory:', ':memory:', 'Data Source=:memory:'],
])('%s in other languages', ([url, ...expected]) => {
  expect([databaseUrl, goDsn, adoNetString].map((write) => write(planOf(url)))).toEqual(expected);
});

test('a password stays one value in each form, and is hidden in each', () => {
  const password = `a;b="c' \\`;
  const plan = planOf('jdbc:postgresql://localhost/d', password);
  expect(adoNetString(plan)).toContain(`;Password="a;b=""c' \\"`);
  const hidden = [databaseUrl, goDsn, adoNetString].map((write) => hideSecrets(write(plan), [password]));
  expect(hidden).toEqual([':***@', "password='***'", 'Password="***"'].map((part) => expect.stringContaining(part)));
});
