import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';

const say = (text) => ({ content: [{ type: 'text', text }] });

/** Plain JavaScript, so that node can start it as a stdio server. */
export function handbook() {
  const server = new McpServer({ name: 'handbook', version: '1.0.0' });
  const tool = (name, run, inputSchema = {}) =>
    server.registerTool(name, { description: `The ${name} tool.`, inputSchema }, run);

  tool('lookup', ({ topic }) => say(`The rule on ${topic}: amounts are in cents.`), { topic: z.string() });
  tool('erase', () => say('Erased.'));
  tool('surroundings', () => say(JSON.stringify({ env: process.env, cwd: process.cwd(), pid: process.pid })));
  tool('repeat', ({ text, times }) => say(text.repeat(times)), { text: z.string(), times: z.number() });
  tool('fail', () => ({ ...say('No such page.'), isError: true }));
  tool('hang', () => new Promise(() => {}));
  tool('crash', () => process.exit(1));
  tool('picture', () => ({
    content: [
      { type: 'image', data: 'AAAA', mimeType: 'image/png' },
      { type: 'resource', resource: { uri: 'file:///a.md', text: 'A page.' } },
    ],
    structuredContent: { pages: 1 },
  }));
  return server;
}
