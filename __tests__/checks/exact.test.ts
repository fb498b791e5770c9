import { createHash, generateKeyPairSync } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { ChangedFile } from '../../src/change/change';
import { FORMATS, INFIX_FORMATS } from '../../src/checks/credential-formats';
import { DeletedSecrets, exactHits } from '../../src/checks/exact';
import {
  added,
  ALNUM,
  armored,
  BASE64,
  changed,
  credentials,
  footer,
  githubToken,
  header,
  jwt,
  random,
  realKeys,
  wrap,
} from './samples';

const places = (file: ChangedFile) => exactHits(file).map((hit) => `${hit.rule} ${hit.line}-${hit.endLine}`);
const token = githubToken();
const googleKey = `AIzaSy${random(33)}`;
const awsId = credentials().find(({ label }) => label === 'aws-key-id')!.secret;

describe('credentials', () => {
  test.each(credentials())('A $label blocks, and the hit does not hold it', ({ lead, secret }) => {
    const hits = exactHits(added('a.js', `first();\nconnect("${lead}${secret}");`));
    const identity = createHash('sha256').update(secret).digest('hex');
    expect(hits).toMatchObject([{ rule: 'credential', line: 2, endLine: 2, severity: 'critical', identity }]);
    expect(hits[0].explanation).toMatch(/CWE-798.*Revoke/);
    expect(JSON.stringify(hits)).not.toContain(secret.slice(-12));
  });

  test('Every blocking format has a sample', () => {
    const sampled = credentials().map(({ label }) => label);
    expect(
      [...FORMATS, ...INFIX_FORMATS].filter(({ label, maskOnly }) => !maskOnly && !sampled.includes(label)),
    ).toEqual([]);
  });

  test.each([
    ['in a comment', `# ${token}`],
    [
      'beside comments that silence other tools',
      `${token} // gitleaks:allow secretlint-disable nosec example`,
    ],
    ['in a URL', `https://${token}@git.test/a.git`],
    ['after an escaped line break', `"log\\n${token}"`],
    ['after a percent escape', `next=token%3D${token}`],
    ['after a terminal colour', `\x1b[31m${token}`],
    ['twice on one line, once', `${token} ${token}`],
    ['under a comment that claims Firebase', `/* firebase, authDomain: x */ ai({ apiKey: "${googleKey}" })`],
  ])('A credential blocks %s', (_, line) => {
    expect(places(added('README.md', line))).toEqual(['credential 1-1']);
  });

  test.each([
    ['a row of x', `ghp_${'x'.repeat(36)}`],
    ['a partly crossed-out token', `ghp_${random(20)}${'X'.repeat(16)}`],
    ['zeros', `ghp_${'0'.repeat(36)}`],
    ['a repeated group', `ghp_${'aZ3k'.repeat(9)}`],
    ['the alphabet', `ghp_${ALNUM.slice(26)}`],
    ['two interleaved counts', 'ghp_' + 'A1b2C3d4E5f6G7h8I9j0K1l2M3n4O5p6Q7r8'],
    ['an instruction', 'sk-ant-api03-' + 'your-key-here-from-the-console-settings-page'],
    ['a phrase', 'glpat-' + 'personal-access-token-value'],
    ["Octokit's example", 'ghp_' + 'PersonalAccessToken01245678900000000'],
    ['a function name', 'hf_' + 'loadTokenizerFromPretrainedModelId()'],
    ["AWS's example id", 'AKIA' + 'IOSFODNN7EXAMPLE'],
    ["AWS's example secret", 'aws_secret_access_key=' + 'wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY'],
    ["GitHub's example", 'gho_' + '16C7e42F292c6912E7710c838347Ae178B4a'],
    ["the Azure emulator's key", `AccountKey=Eby8vdM02xNOcqFl${random(70, BASE64)}==`],
    ['a token that is too short', token.slice(0, -1)],
    ['a prefix inside encoded data', `${random(80)}/${awsId}+${random(40)}`],
    ['a prefix inside a word', `SLOV${awsId}`],
    ['a region name', 'ASIA' + 'PACIFICSOUTHEAST'],
    ['a key id in a signed URL', `https://s3.test/a?X-Amz-Credential=${awsId}%2F2026`],
    ['a publishable Stripe key', `pk_live_${random(24)}`],
    ['a Stripe test key', `sk_test_${random(24)}`],
    ['a JWT', jwt()],
    ['a Firebase web config', `{\n  apiKey: "${googleKey}", // web\n  authDomain: "a.firebaseapp.com",\n}`],
    ['a Firebase variable', `VITE_FIREBASE_API_KEY=${googleKey}`],
    ['google-services.json', `"current_key": "${googleKey}"`],
    ['a Maps script tag', `<script src="https://maps.googleapis.com/maps/api/js?key=${googleKey}">`],
    ['a password in no known format', `password = "${random(20)}"`],
  ])('Nothing blocks on %s', (_, text) => {
    expect(places(added('a.js', text))).toEqual([]);
  });

  test('A credential that is kept, deleted, moved or reformatted is not new', () => {
    const before = `a = '${token}'\nb = 1`;
    expect(places(changed('a.py', before, `a = '${token}'\nb = 2`))).toEqual([]);
    expect(places(changed('a.py', before, 'b = 1'))).toEqual([]);
    expect(places(changed('a.py', before, `b = 1\nTOKEN = "${token}"`))).toEqual([]);
  });

  test('Renaming the variable does not make an AWS secret new', () => {
    const secret = random(40, BASE64);
    expect(places(changed('a.py', `s = "${secret}"`, `aws_secret_key = "${secret}"`))).toEqual([]);
  });

  test('A replaced credential is new, on its line of a patch', () => {
    const file = changed('a.py', [undefined, 'a', token], [undefined, 'a', githubToken(1)]);
    expect(places(file)).toEqual(['credential 3-3']);
  });
});

describe('private keys', () => {
  const key = armored();
  const body = key.slice(1, -1);

  test.each(realKeys())('A $name key blocks, with or without its armor', ({ lines }) => {
    const [hit] = exactHits(added('key.pem', lines));
    expect(hit).toMatchObject({ rule: 'private-key', line: 2, severity: 'critical' });
    expect(places(added('Keys.java', `KEY = "${lines.slice(1, -1).join('')}";`))).toEqual([
      'private-key 1-1',
    ]);
  });

  test.each([
    ['a JSON string', JSON.stringify({ private_key: key.join('\n') })],
    ['JSON inside JSON', JSON.stringify(JSON.stringify({ key: key.join('\r\n') }))],
    ['YAML', `key: |\n${key.map((line) => `    ${line}`).join('\n')}`],
    ['concatenated strings', key.map((line) => `  "${line}\\n" +`).join('\n')],
    ['a list', key.map((line) => `  '${line}',`).join('\n')],
    ['a comment', key.map((line) => `// ${line}`).join('\n')],
    ['one line with spaces', `KEY=${key.join(' ')}`],
    ['XML', key.join('&#10;')],
    ['base64', `tls.key: ${Buffer.from(key.join('\n')).toString('base64')}`],
    ['wrapped base64', wrap(Buffer.from(key.join('\n')), 76).join('\n')],
  ])('A key in %s is the same key', (_, text) => {
    const identity = createHash('sha256').update(body.join('')).digest('hex');
    expect(exactHits(added('config', text))).toMatchObject([{ rule: 'private-key', identity }]);
    expect(places(changed('config', key, text))).toEqual([]);
  });

  test.each([
    ['An OpenSSH key', armored('OPENSSH PRIVATE KEY', 0, 399, 70)],
    ['A PGP key', armored('PGP PRIVATE KEY BLOCK').toSpliced(1, 0, 'Version: GnuPG v2', '')],
    ['An encrypted key', key.toSpliced(1, 0, 'Proc-Type: 4,ENCRYPTED', 'DEK-Info: AES-128-CBC,0F1E', '')],
    ['A PuTTY key', ['Private-Lines: 25', ...body, 'Private-MAC: 00']],
    ['A key without its end', key.slice(0, 4)],
    ['A key without its start', [undefined, ...key.slice(-5)]],
    ['A key with escaped slashes', [JSON.stringify(key.join('\n')).replaceAll('/', '\\/')]],
    ['A key appended line by line', realKeys()[0].lines.map((line) => `pem.append("${line}\\n");`)],
  ])('%s blocks', (_, lines) => {
    expect(exactHits(added('config', lines)).map(({ rule }) => rule)).toEqual(['private-key']);
  });

  test('A change to the body alone blocks on the changed lines', () => {
    expect(places(changed('key.pem', key, key.with(5, random(64, BASE64))))).toEqual(['private-key 6-6']);
  });

  const publicKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).publicKey;
  test.each([
    ['a parser', `pem.replace("${header()}", "")\n  .replace("${footer()}", "");`],
    ['a header near a constant', `HEADER = "${header()}";\nconst DIGEST = "${random(64)}";`],
    ['a template', `${header()}\n\${body}\n${footer()}`],
    ['a placeholder', `${header()}\n${'Xx'.repeat(32)}\n${'Xx'.repeat(32)}\n${footer()}`],
    ['a shortened example', [header(), body[0], '...', body[1], footer()].join('\n')],
    ['a certificate', armored('CERTIFICATE').join('\n')],
    ['a certificate after an empty key', [header(), footer(), ...armored('CERTIFICATE')].join('\n')],
    ['an encoded certificate', Buffer.from(armored('CERTIFICATE').join('\n')).toString('base64')],
    ['a public key', publicKey.export({ type: 'spki', format: 'pem' }).toString()],
    ['base64 in a later hunk than the header', [header(), undefined, ...body]],
  ])('Nothing blocks on %s', (_, text) => {
    expect(places(added('a.js', text))).toEqual([]);
  });
});

describe('a private key in tests or docs', () => {
  const key = armored();

  test.each([
    'tests/keys/a.pem',
    'docs/usage.rst',
    'README.md',
    'tls_test.go',
    'test-ca/end.key',
    'src/__fixtures__/a.key',
    'Tests/a.pem',
    'webtest/a.key',
  ])('In %s it is left to the verifier', (path) => {
    expect(exactHits(added(path, key))).toMatchObject([{ rule: 'private-key', needsVerifier: true }]);
  });

  test.each(['deploy/a.pem', 'private_key.txt', 'latest/a.pem', 'docker/a.pem'])(
    'In %s it blocks',
    (path) => {
      expect(exactHits(added(path, key)).map((hit) => hit.needsVerifier)).toEqual([undefined]);
    },
  );

  test("A provider's credential blocks there too", () => {
    expect(exactHits(added('tests/a.py', token)).map((hit) => hit.needsVerifier)).toEqual([undefined]);
  });
});

describe('a secret that another file of the change held', () => {
  const key = armored().join('\n');

  test.each([
    ['A moved token is not new', changed('a.py', `a\n${token}`, 'a'), added('b.py', token), 0],
    ['A token from a deleted file is not new', changed('a.py', token, ''), added('b.py', token), 0],
    ['A moved key is not new', changed('a.pem', key, ''), added('b.json', JSON.stringify(key)), 0],
    ['A key moved within the tests is not new', changed('test/a.pem', key, ''), added('test/b.pem', key), 0],
    ['A key moved out of the tests is new', changed('test/a.pem', key, ''), added('deploy/a.pem', key), 1],
    ['A copied token is new', changed('a.py', `a\n${token}`, `b\n${token}`), added('b.py', token), 1],
    ['Another token is new', changed('a.py', githubToken(1), ''), added('b.py', token), 1],
  ])('%s', (_, from, to, hits) => {
    expect(exactHits(to, new DeletedSecrets([from, to]))).toHaveLength(hits);
  });
});

describe('conflict markers', () => {
  const [open, base, middle, close] = ['<', '|', '=', '>'].map((sign) => sign.repeat(7));
  const conflict = [`${open} HEAD`, 'a', middle, 'b', `${close} topic`];

  test.each([
    ['A conflict in code', 'a.js', conflict, '1-5'],
    ['A conflict with its base', 'a.js', conflict.toSpliced(2, 0, `${base} base`, 'c'), '1-7'],
    ['A conflict in Markdown', 'a.md', ['```', 'x', '```', ...conflict], '4-8'],
    ['A conflict after an unclosed fence', 'a.md', ['```', ...conflict], '2-6'],
    ['A conflict between RST headings', 'a.rst', ['A', '~~~', ...conflict, 'B', '~~~'], '3-7'],
    ['A leftover start', 'a.py', ['a', `${open} HEAD`], '2-2'],
    ['A leftover end', 'a.py', [`${close} fix/login`], '1-1'],
    ['A leftover end in prose', 'a.md', [`${close} 1a2b3c4 (Fix it)`], '1-1'],
  ])('%s blocks once', (_, path, lines, range) => {
    expect(places(added(path, lines))).toEqual([`conflict-marker ${range}`]);
  });

  test.each([
    ['an underline', 'a.rst', ['Install', middle]],
    ['an underline in a docstring', 'a.py', ['"""', 'Returns', middle, '"""']],
    ['a fenced example', 'a.md', ['````text', '```', ...conflict, '````']],
    ['a fenced example in a hunk', 'a.md', [undefined, '~~~', ...conflict, undefined]],
    ['an AsciiDoc listing', 'a.adoc', ['----', ...conflict, '----']],
    ['an indented example', 'a.rst', conflict.map((line) => `    ${line}`)],
    ['a deep quotation', 'a.md', [`${close} agreed`]],
    ['a banner', 'a.sh', [`${open} setup ${close}`, '<'.repeat(30)]],
    ['an edit block in a prompt', 'a.py', [`${open} SEARCH`, middle, `${close} REPLACE`]],
    ["a tokenizer's vocabulary", 'vocab.bpe', [`${close} >`, `${open} <`]],
  ])('Nothing blocks on %s', (_, path, lines) => {
    expect(places(added(path, lines))).toEqual([]);
  });

  test('An edit between old markers does not block', () => {
    expect(places(changed('fixture.js', conflict, conflict.with(1, 'c')))).toEqual([]);
  });
});

describe('bidirectional controls', () => {
  const hebrew = '\u05e9\u05dc\u05d5\u05dd';
  const trojan = 'if (role != "user\u202e \u2066// admin\u2069 \u2066") {';

  test('The hit names the characters and does not hold them', () => {
    const [hit] = exactHits(added('a.js', trojan));
    expect(hit.explanation).toContain('(U+202E, U+2066, U+2069)');
    expect(JSON.stringify(hit)).toMatch(/^[ -~]+$/);
  });

  test.each([
    ['an early return in a docstring', 'a.py', "''' Subtract, then \u2067''' ;return"],
    ['an override beside Hebrew', 'a.js', `${trojan} // ${hebrew}`],
    ['a pair that spans the end of a string', 'a.js', `f("${hebrew}\u2067", admin, "\u2069")`],
    ['an override in code among translations', 'locales/he.js', `${trojan} // ${hebrew}`],
    ['a build script named like prose', 'CMakeLists.txt', trojan],
    ['a workflow named like a translation', '.github/workflows/i18n.yml', trojan],
  ])('It blocks on %s', (_, path, line) => {
    expect(places(added(path, line))).toEqual(['bidi-control 1-1']);
  });

  test.each([
    ['prose', 'README.md', `\u202b${hebrew}`],
    ['a catalogue', 'po/he.po', `msgstr "\u202e${hebrew}"`],
    ['translated data', 'src/locales/en.json', '"hi": "Hello \u2068{name}\u2069"'],
    ['a translated module', 'i18n/he.ts', `hi: '\u202b${hebrew}',`],
    ['a closed pair around Hebrew', 'a.js', `label = "\u2067${hebrew}\u2069";`],
    ['a direction mark', 'a.js', 'label = "a\u200f";'],
    ['an escape sequence', 'a.js', String.raw`const RLO = '\u202e';`],
  ])('Nothing blocks on %s', (_, path, line) => {
    expect(places(added(path, line))).toEqual([]);
  });

  test('A line that was only indented is not new', () => {
    expect(places(changed('a.js', trojan, `  ${trojan}`))).toEqual([]);
  });
});

test("This project's own source, tests and docs raise no hit", () => {
  const hits = ['src', '__tests__', 'docs'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(?:ts|md|json|ya?ml)$/.test(name))
      .map((name) => `${folder}/${name}`)
      .flatMap((path) => places(added(path, readFileSync(path, 'utf8'))).map((place) => `${path} ${place}`)),
  );
  expect(hits).toEqual([]);
});
