import { expect, test } from 'vitest';
import { parseVariables } from '../../../src/io/variable-lines.ts';

const read = (text) =>
  Object.fromEntries(parseVariables('env', text.split('\n')).map(({ name, value }) => [name, value]));
const BASE64 = 'aGVsbG8g'.repeat(8);

test.for([
  ['# note\n export A = a=b<<c\n\nB=', { A: 'a=b<<c', B: '' }],
  ['A<<END\n  x\n\n# y\nC=z\nEND \nB=1', { A: '  x\n\n# y\nC=z', B: '1' }],
  ['A<<END\n\nEND', { A: '' }],
  [`A=${BASE64}\nPGPASSW=`, { A: BASE64, PGPASSW: '' }],
])('%j is read', ([text, variables]) => {
  expect(read(text)).toEqual(variables);
});

test.for([
  ['A=-----BEGIN KEY-----\nhush\n-----END KEY-----', 'env: line 2 has no "=" after a name.'],
  [`A=${BASE64}\nhushaa==`, 'env: line 2 seems to go on with the value above it.'],
  ['A={\n"hush": "a=b"}', 'env: line 2 has a name that holds other characters than letters, digits and "_".'],
  ['B=1\nA<<END\nhush', 'env: line 2 begins a value that never ends.'],
])('%j is refused, and not shown', ([text, message]) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ message, remedy: expect.stringContaining('KEY<<') }));
});
