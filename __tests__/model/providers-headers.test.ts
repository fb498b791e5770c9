import { UsageError } from '../../src/common/errors';
import { parseHeaders, secretsInHeaders } from '../../src/model/connection';

test.each([
  ['', {}],
  [
    'X-Team: payments\r\n\r\n# a note\r\n  X-Route:https://a.test:8443 ',
    { 'X-Team': 'payments', 'X-Route': 'https://a.test:8443' },
  ],
  [' {"X-Team": "payments", "X-Retries": 0}\n', { 'X-Team': 'payments', 'X-Retries': '0' }],
  ['X-Key:\nX-Team: payments', { 'X-Team': 'payments' }],
])('the headers %j are read', (text, headers) => {
  expect(parseHeaders(text)).toEqual(headers);
});

test.each([
  ['X-Team: a\nhunter22', 'Line 2 of `extra-headers` has no valid header name'],
  ['Bearer hunter22: x', 'Line 1 of `extra-headers` has no valid header name'],
  ['X-Key: hunter22…', 'holds a character that a header cannot'],
  ['X-Key: hunter22\nx-key: b', 'Line 2 of `extra-headers` repeats a header'],
  ['{"X-Key": "hunter22\\nX-Other: b"}', 'Entry 1 of `extra-headers` holds a character'],
  ['{"X-Key": hunter22}', 'is not an object of strings'],
  ['["hunter22"]', 'is not an object of strings'],
])('the headers %j are refused without being quoted', (text, message) => {
  expect(() => parseHeaders(text)).toThrow(UsageError);
  expect(() => parseHeaders(text)).toThrow(message);
  expect(() => parseHeaders(text)).not.toThrow('hunter22');
});

test('the token after a scheme is a secret of its own', () => {
  expect(secretsInHeaders({ Authorization: 'Bearer hunter22', 'X-Team': 'a' })).toEqual([
    'Bearer hunter22',
    'hunter22',
    'a',
  ]);
});
