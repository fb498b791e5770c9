import { createMask } from '../../src/checks/mask';
import { maskSnapshot } from '../../src/context/masked';
import { changeOf } from '../change/commits';
import { lines, notebook, shownOf } from '../change/shown';
import { closeAll } from '../support/cleanup';
import { bytes, random } from './samples';

afterAll(closeAll);

const mask = createMask([]);
const password = random(24, undefined, 'password');
const data = bytes(18, 'data').toString('base64');
const call = (value: string) => `requests.get(u, auth=("admin", "${value}"))\n`;
const manifest = (value: string) => ['%%writefile s.yaml\n', 'kind: Secret\n', 'data:\n', `  db: ${value}`];
const code = [call(password), ...manifest(data)];
const masked = [call('[masked:password]'), ...manifest('[masked:secret]')];

test('a notebook is shown without the secrets in its cells', async () => {
  const { text } = await shownOf({}, { 'a.ipynb': notebook(code) });
  expect(text).toContain(masked[0]);
  expect(text).toContain(masked[4]);
});

test.each([
  ['as Jupyter writes it', (source) => notebook(source, [{ text: source }])],
  ['on one line', (source) => JSON.stringify({ cells: [{ source: source.join('') }] })],
  ['with other escapes', (source) => notebook(source).replaceAll('\\"', '\\u0022')],
  ['cut off', (source) => notebook(source).split('"\n   ]')[0]],
])('only the secrets change in a notebook %s', (_, write) => {
  expect(mask(write(code))).toBe(write(masked));
});

test('a secret in two strings of a cell is masked in each', () => {
  const line = call(password);
  const halves = JSON.parse(mask(notebook([line.slice(0, 44), line.slice(44)]))).cells[0].source;
  expect(halves.join('')).toBe(call('[masked:password]'.repeat(2)));
});

test('a line of a notebook, as in a patch, has its password masked', () => {
  expect(mask(JSON.stringify(code[0]))).toBe(JSON.stringify(masked[0]));
});

test('reading a notebook, or a search with many matches, shows no secret', async () => {
  const short = bytes(9, 'short').toString('base64');
  const head = { 'a.ipynb': notebook(manifest(short)), 'b.txt': lines(120, () => 'db: x()') };
  const snapshot = maskSnapshot((await changeOf({}, head)).snapshot, mask);
  expect(await snapshot.read('a.ipynb')).toBe(notebook(manifest('[masked:secret]')));
  const found = await snapshot.search({ patterns: ['db:'], mode: 'text', limit: 200 });
  expect(found).toHaveLength(121);
  expect(found.find(({ path }) => path === 'a.ipynb').text).toContain('db: [masked:secret]');
});
