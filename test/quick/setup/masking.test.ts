import { expect, test } from 'vitest';
import { secretsOf } from '../../../src/profiles/secrets.ts';
import { hideSecrets } from '../../../src/shared/secrets/hide.ts';
import { encodeUrlPart, spellingsOf } from '../../../src/shared/secrets/spellings.ts';

test.for([
  ["a b'c!", 'a%20b%27c%21'],
  ["a b'c!", "a%20b'c!"],
  ["a b'c!", 'a+b%27c%21'],
  ["it's\\", "it\\'s\\\\"],
  ['say "x"', 'say ""x""'],
  ['one\r\ntwo\nthree\rfour', 'one'],
  ['one\r\ntwo\nthree\rfour', 'three'],
  ['half \ud800', 'half%20%EF%BF%BD'],
])('the secret %j is hidden as %j', ([secret, spelling]) => {
  expect(hideSecrets(`<${spelling}> <${spelling}>`, [secret])).toBe('<***> <***>');
});

test('a secret that holds another is hidden whole', () => {
  expect(hideSecrets('abc-def abc', ['abc', 'abc-def'])).toBe('*** ***');
});

test('white space is no secret, nor is a blank line of one', () => {
  expect([spellingsOf(' '), spellingsOf(''), hideSecrets('x y', ['a\n \nb'])]).toEqual([[], [], 'x y']);
});

test('each byte of a URL part has two digits', () => {
  expect(encodeUrlPart('\té.~-_')).toBe('%09%C3%A9.~-_');
});

test('the secrets are those from the environment, the passwords in them, and the passwords among the inputs', () => {
  const url = 'jdbc:postgresql://h/d?password=in-url';
  const overrides = {
    'a.password': '1',
    'a.PASS': '2',
    passwd: '3',
    pwd: '4',
    'api-token': '5',
    secret: '6',
    'empty.password': '',
    'password.policy': 'no',
    url: 'jdbc:postgresql://h/d?password=7',
  };
  expect(secretsOf({ secrets: [url, 'plain'] }, overrides)).toEqual([url, 'plain', 'in-url', ...'1234567']);
});
