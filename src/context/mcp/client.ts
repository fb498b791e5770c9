import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import {
  CallToolResultSchema,
  ErrorCode,
  ListToolsResultSchema,
  McpError,
  type Tool as Listed,
} from '@modelcontextprotocol/sdk/types.js';
import { createMask, type Mask } from '../../checks/mask';
import { messageOf } from '../../common/errors';
import { compareText, unique } from '../../common/lists';
import { clip, nearest, oneLine, showInvisible } from '../../common/words';
import type { Tool } from '../../model/conversation';
import { type McpServer, secretsOf } from './servers';
import { describeTool, textOf, untrusted } from './tools';
import { type McpConnection, connectionTo } from './transport';

const PAGES = 50;
/** After this many calls in a row without an answer, waiting for more would only use up the run's time. */
const MAX_TIMEOUTS = 2;

export interface McpOptions {
  fetch: typeof fetch;
  startMs: number;
  callMs: number;
}

export interface OpenServers {
  tools: Tool[];
  notices: string[];
  close(): Promise<void>;
}

async function listTools(client: Client, timeout: number): Promise<Listed[]> {
  const tools: Listed[] = [];
  let cursor: string | undefined;
  for (let page = 0; page === 0 || (cursor && page < PAGES); page++) {
    // `client.listTools` compiles every output schema, and fails on one of a tool that is not even allowed.
    const listed = await client.request({ method: 'tools/list', params: { cursor } }, ListToolsResultSchema, {
      timeout,
    });
    tools.push(...listed.tools);
    cursor = listed.nextCursor;
  }
  return tools;
}

/** The SDK's time limit covers each request, but neither their sum nor the notification between them. */
async function start(client: Client, { transport }: McpConnection, ms: number): Promise<Listed[]> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${ms / 1000} s`)), ms);
  });
  const listed = client.connect(transport, { timeout: 2 * ms }).then(() => listTools(client, 2 * ms));
  return Promise.race([listed, late]).finally(() => clearTimeout(timer));
}

function caller(name: string, client: Client, timeout: number, mask: Mask): (tool: string) => Tool['run'] {
  let timeouts = 0;
  return (tool) => async (input) => {
    if (timeouts >= MAX_TIMEOUTS)
      throw new Error(`The MCP server ${name} has stopped answering. Go on without it.`);
    const params = { name: tool, arguments: input as Record<string, unknown> };
    const result = await client
      .request({ method: 'tools/call', params }, CallToolResultSchema, { timeout })
      .catch((error: unknown) => {
        if (error instanceof McpError && error.code === Number(ErrorCode.RequestTimeout)) timeouts++;
        throw new Error(untrusted(name, messageOf(error), mask));
      });
    timeouts = 0;
    const text = untrusted(name, textOf(result), mask);
    if (result.isError) throw new Error(text);
    return text;
  };
}

/** This ends up in the comment, so it hides all that the server was given, not only what looks secret. */
function whyDown(server: McpServer, error: unknown, stderr: string): string {
  const given = 'url' in server ? [server.url] : [...server.args, ...Object.values(server.env)];
  const mask = createMask([...secretsOf({ server }), ...given]);
  const lines = mask(stderr).trim().split('\n');
  const { cause, code } = error as { cause?: { code?: string }; code?: unknown };
  const parts = [
    'url' in server && typeof code === 'number' && code > 0 ? `HTTP ${code}` : mask(messageOf(error)),
    cause?.code,
    lines.find((line) => /error\b.*:/i.test(line)) ?? lines.at(-1),
  ];
  return clip(showInvisible(oneLine(parts.filter(Boolean).join('; '))), 240);
}

export async function openServer(name: string, server: McpServer, options: McpOptions): Promise<OpenServers> {
  const client = new Client({ name: 'ai-review', version: '1' });
  let connection: McpConnection | undefined;
  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => (closing ??= connection?.close().catch(() => undefined));
  let listed: Listed[];
  try {
    connection = await connectionTo(server, options.fetch);
    listed = await start(client, connection, options.startMs);
  } catch (error) {
    void close();
    const why = whyDown(server, error, connection?.stderr() ?? '');
    const notice = `The MCP server ${name} is not available (${why}), so the review ran without its tools. Check its entry in \`mcp-servers\`.`;
    return { tools: [], notices: [notice], close };
  }

  const mask = createMask(secretsOf({ server }));
  const call = caller(name, client, options.callMs, mask);
  const opened: OpenServers = { tools: [], notices: [], close };
  for (const allowed of unique(server.tools).sort(compareText)) {
    const tool = listed.find((entry) => entry.name === allowed);
    try {
      if (!tool) throw new Error(missing(allowed, listed));
      opened.tools.push({ ...describeTool(name, tool, mask), run: call(allowed) });
    } catch (error) {
      opened.notices.push(
        `The tool ${allowed} of the MCP server ${name} was left out: ${messageOf(error)}. Correct or remove it in \`mcp-servers\`.`,
      );
    }
  }
  return opened;
}

function missing(allowed: string, listed: Listed[]): string {
  const names = listed.map((tool) => tool.name).filter((name) => /^[\w.-]{1,64}$/.test(name));
  const guess = nearest(allowed, names);
  return `the server has no such tool${guess ? `, but has ${guess}` : ''}`;
}
