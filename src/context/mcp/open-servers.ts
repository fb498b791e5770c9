import { compareText } from '../../common/lists';
import type { McpOptions, OpenServers } from './client';
import type { McpServers } from './servers';

/** Long enough for `npx` to download a server. */
const START_MS = 60_000;
const CALL_MS = 30_000;

/** Never rejects: a server only adds context, so the review goes on without one that fails. */
export async function openMcpServers(
  servers: McpServers,
  { fetch, startMs = START_MS, callMs = CALL_MS }: Pick<McpOptions, 'fetch'> & Partial<McpOptions>,
): Promise<OpenServers> {
  // Tools open the cached prefix of every prompt, so their order must not vary.
  const entries = Object.entries(servers).sort(([a], [b]) => compareText(a, b));
  const opened = await Promise.all(
    entries.map(async ([name, server]) => {
      const { openServer } = await import('./client');
      return openServer(name, server, { fetch, startMs, callMs });
    }),
  );
  return {
    tools: opened.flatMap((server) => server.tools),
    notices: opened.flatMap((server) => server.notices),
    close: async () => void (await Promise.all(opened.map((server) => server.close()))),
  };
}
