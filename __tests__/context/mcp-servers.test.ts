import { UsageError } from '../../src/common/errors';
import { parseMcpServers, secretsOf } from '../../src/context/mcp/servers';

test.each(['', ' \n', '# none yet', '---\n', '{}'])('%j names no server', (text) => {
  expect(parseMcpServers(text)).toEqual({});
});

test('values stay as they were written, and an empty secret is no mistake', () => {
  const text =
    'docs:\n  command: npx\n  args: [-y, 8080]\n  env:\n    PIN: 0123\n    ON: true\n    TOKEN:\n  tools: find, read';
  expect(parseMcpServers(text)).toEqual({
    docs: {
      command: 'npx',
      args: ['-y', '8080'],
      env: { PIN: '0123', ON: 'true', TOKEN: '' },
      tools: ['find', 'read'],
    },
  });
});

test("another client's JSON is read once it lists the tools", () => {
  const docs = { url: 'https://docs.test/mcp', tools: ['find'] };
  const text = JSON.stringify({ mcpServers: { docs: { type: 'http', ...docs } } }, null, '\t');
  expect(parseMcpServers(text)).toEqual({ docs: { ...docs, headers: {} } });
});

test.each([
  ['a: { command: hunter22 }', 'a needs `tools` to be the list'],
  ['a: { command: hunter22, tools: [] }', 'a needs `tools`'],
  ['a: { command: hunter22, tools: ["*"] }', 'each by its name'],
  ['a: { command: x, url: hunter22, tools: [t] }', 'either `command` or `url`'],
  ['a: hunter22', 'either `command` or `url`'],
  ['a: { url: "https://me:hunter22@a.test", tools: [t] }', 'without a login'],
  ['a: { url: "https://a.test", headers: { K: "hunter22\\nb" }, tools: [t] }', 'a needs `headers`'],
  ['a: { url: "https://a.test", type: sse, tools: [t] }', 'Streamable HTTP'],
  ['a: { command: x, env: [K=hunter22], tools: [t] }', 'a needs `env` to be a mapping'],
  ['a: { command: x, tool: [hunter22] }', 'probably meant as `tools`'],
  ['a: { command: x, hunter22, tools: [t] }', 'unknown key. Its keys are command, args, env, cwd, tools'],
  ['a:\n  env:\n    K: *hunter22', 'not valid YAML or JSON at line 3'],
  ['Bearer hunter22: {}', 'the name of server 1'],
  ['hunter22', 'must map the name of each server'],
  ['a: {}\n---\nb: hunter22', 'must map the name of each server'],
])('%j is refused without a value being quoted', (text, message) => {
  expect(() => parseMcpServers(text)).toThrow(UsageError);
  expect(() => parseMcpServers(text)).toThrow(message);
  expect(() => parseMcpServers(text)).not.toThrow('hunter22');
});

test('secrets are found wherever a server is given one, and plain words are left alone', () => {
  const database = ['postgres://app', 'in-a-login@db.test/shop'].join(':');
  const servers = parseMcpServers(
    JSON.stringify({
      local: {
        command: 'npx',
        args: [
          'docs-server',
          '--token',
          'after-a-flag',
          '--api-key=in-a-flag',
          database,
          'Authorization: Bearer in-an-arg',
        ],
        env: { NODE_ENV: 'production', PASSWORD: 'plainword', LICENCE: 'x7Kq92mZ' },
        tools: ['t'],
      },
      remote: {
        url: 'https://a.test/s/0123456789abcdef01234567/mcp?key=in-a-query&mode=readonly',
        headers: { Authorization: 'Bearer in-a-header' },
        tools: ['t'],
      },
    }),
  );
  expect(secretsOf(servers).sort()).toEqual([
    '0123456789abcdef01234567',
    'Bearer in-a-header',
    'after-a-flag',
    'in-a-flag',
    'in-a-header',
    'in-a-login',
    'in-a-query',
    'in-an-arg',
    'plainword',
    'x7Kq92mZ',
  ]);
});
