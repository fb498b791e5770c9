import { z } from 'zod';
import { UsageError } from '../../common/errors';
import { unique } from '../../common/lists';
import { nearest } from '../../common/words';
import { isMapping } from '../../config/values';
import { loadYaml } from '../../config/yaml';
import { HEADER_NAME, HEADER_VALUE, secretsInHeaders } from '../../model/headers';

const MAX_CHARS = 64 * 1024;
const SERVER_NAME = /^[A-Za-z][\w-]{0,23}$/;
const SECRET_NAME = /key|token|secret|pass|auth|credential|cookie/i;
/** Such as `production` or `mcp-server-git`. Masking one would hide that word in the code under review. */
const PLAIN_WORDS = /^(?:[a-z]{1,16}(?:[ _-][a-z]{1,16})*|[A-Z]{1,16}|\d{1,6})$/;

const word = z.string().trim().min(1);
/** A secret is empty on a fork's pull request, which is no mistake in the workflow. */
const value = z.preprocess((given) => given ?? '', z.string());
const tools = z.preprocess(
  (given) => (typeof given === 'string' ? given.split(',') : given),
  z.array(word.regex(/^[^*]+$/)).min(1),
);
const address = word.refine((text) => {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
});

const stdioSchema = z.strictObject({
  command: word,
  args: z.array(value).default([]),
  env: z.record(z.string().regex(/^[A-Za-z_]\w*$/), value).default({}),
  cwd: word.optional(),
  tools,
});
const httpSchema = z.strictObject({
  url: address,
  headers: z
    .record(z.string().regex(HEADER_NAME), value.pipe(z.string().trim().regex(HEADER_VALUE)))
    .default({}),
  tools,
});

export type StdioServer = z.infer<typeof stdioSchema>;
export type HttpServer = z.infer<typeof httpSchema>;
export type McpServer = StdioServer | HttpServer;
export type McpServers = Record<string, McpServer>;

const EXPECTED: Record<string, string> = {
  command: 'the program to start',
  args: 'a list of strings',
  env: 'a mapping of variable names to strings',
  cwd: 'a folder',
  url: 'an http or https address without a login',
  headers: 'a mapping of header names to printable ASCII',
  tools: 'the list of the tools that reviewers may call, each by its name',
};

function load(text: string): unknown {
  if (text.length > MAX_CHARS)
    throw new UsageError('`mcp-servers` is longer than 64 KB. List fewer servers.');
  const documents = loadYaml(text, '`mcp-servers`', { maxAliases: 20, holdsSecrets: true });
  return documents.length > 1 ? documents : documents[0] || {};
}

function parseServer(name: string, given: unknown): McpServer {
  const fail = (problem: string): UsageError => new UsageError(`In \`mcp-servers\`, ${name} ${problem}.`);
  if (!isMapping(given) || 'url' in given === 'command' in given) {
    throw fail('must have either `command` or `url`, and `tools`');
  }
  // Other clients' files name the transport, which the keys already tell.
  const { type, ...fields } = given;
  if (type === 'sse') throw fail('has the old SSE transport. Use its Streamable HTTP address');
  const schema = 'url' in fields ? httpSchema : stdioSchema;
  const { data, error } = schema.safeParse(fields);
  if (data) return data;
  const keys = Object.keys(schema.shape);
  const stray = Object.keys(fields).find((key) => !keys.includes(key));
  if (stray !== undefined) {
    const guess = nearest(stray, keys);
    throw fail(
      `has an unknown key${guess ? `, probably meant as \`${guess}\`` : ''}. Its keys are ${keys.join(', ')}`,
    );
  }
  const key = String(error.issues[0]?.path[0]);
  throw fail(`needs \`${key}\` to be ${EXPECTED[key]}`);
}

/** Errors quote only a server's name. Any other text, even a mistyped key, may be a secret. */
export function parseMcpServers(text: string): McpServers {
  const document = load(text);
  const servers = isMapping(document) && 'mcpServers' in document ? document.mcpServers : document;
  if (!isMapping(servers)) {
    throw new UsageError(
      '`mcp-servers` must map the name of each server to its `command` or `url`, and `tools`.',
    );
  }
  return Object.fromEntries(
    Object.entries(servers).map(([name, given], i) => {
      if (SERVER_NAME.test(name)) return [name, parseServer(name, given)];
      throw new UsageError(
        `In \`mcp-servers\`, the name of server ${i + 1} must be a letter and up to 23 letters, digits, - or _.`,
      );
    }),
  );
}

function secretsInUrl(text: string): string[] {
  if (!URL.canParse(text)) return [];
  const { password, searchParams, pathname } = new URL(text);
  const tokens = pathname.split('/').filter((segment) => segment.length >= 20 && /\d/.test(segment));
  return [password, ...secretsInPairs([...searchParams]), ...tokens];
}

function secretsInPairs(pairs: [string, string][]): string[] {
  return pairs.flatMap(([name, text]) =>
    SECRET_NAME.test(name) || !PLAIN_WORDS.test(text) ? [text, ...secretsInUrl(text)] : [],
  );
}

function secretsInArgs(args: string[]): string[] {
  return args.flatMap((arg, i) => {
    const [, flag = args[i - 1] ?? '', text = arg] = /^([\w-]+)=(.*)$/s.exec(arg) ?? [];
    const named = /^[\w-]+$/.test(flag) && SECRET_NAME.test(flag) && !text.startsWith('--');
    return [...(named ? [text] : []), ...secretsInUrl(text), /\bBearer +(\S+)/.exec(text)?.[1] ?? ''];
  });
}

/** The values to mask wherever text is sent or written. */
export function secretsOf(servers: McpServers): string[] {
  const secrets = Object.values(servers).flatMap((server) =>
    'url' in server
      ? [...secretsInHeaders(server.headers), ...secretsInUrl(server.url)]
      : [...secretsInPairs(Object.entries(server.env)), ...secretsInArgs(server.args)],
  );
  return unique(secrets.filter(Boolean));
}
