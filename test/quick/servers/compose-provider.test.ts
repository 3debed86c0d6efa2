import { expect, test } from 'vitest';
import { compose } from '../../../src/servers/compose/provider.ts';

test.for([
  ['the service "seed" has not ended', /^Check that service/],
  ['password authentication failed for user "app"', /variables of "db" do not show the account/],
])('the remedy for a Compose project that is late fits its last error: %s', ([lastError, remedy]) => {
  const plan = { engine: 'postgresql', profile: { name: 'app', compose: { server: { service: 'db' } } } };
  expect(compose.loginRules(plan).timedOut(60, lastError).remedy).toMatch(remedy);
});
