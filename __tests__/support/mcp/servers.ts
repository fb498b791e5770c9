import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { CallToolRequestSchema, ListToolsRequestSchema, type Tool } from '@modelcontextprotocol/sdk/types.js';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { listen } from '../http';

/** An entry of `mcp-servers` for the server in handbook.mjs. */
export const stdioServer = (tools: string[], more: object = {}) => ({
  command: process.execPath,
  args: [fileURLToPath(new URL('stdio.mjs', import.meta.url))],
  tools,
  ...more,
});

/** Serves one session, lists one tool a page, and answers a call with its name and arguments. */
export async function startHttpServer(tools: (Partial<Tool> & { name: string })[], token?: string) {
  const server = new Server({ name: 'tracker', version: '1.0.0' }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, ({ params }) => {
    const page = Number(params?.cursor ?? 0);
    return {
      tools: [{ inputSchema: { type: 'object' }, ...tools[page] }],
      nextCursor: page + 1 < tools.length ? String(page + 1) : undefined,
    };
  });
  server.setRequestHandler(CallToolRequestSchema, ({ params }) => ({
    content: [{ type: 'text', text: `${params.name} ${JSON.stringify(params.arguments)}` }],
  }));
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: randomUUID });
  await server.connect(transport);

  const methods: string[] = [];
  const { url } = await listen(async (request, response) => {
    const { authorization } = request.headers;
    methods.push(request.method ?? '');
    if (token && authorization !== `Bearer ${token}`)
      response.writeHead(401).end(`${authorization} is unknown`);
    else await transport.handleRequest(request, response);
  });
  return { url: `${url}/mcp`, methods };
}
