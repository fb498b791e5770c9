import type { ChildProcess } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_INHERITED_ENV_VARS, StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { HttpServer, McpServer, StdioServer } from './servers';

const STDERR_CHARS = 16_000;
const END_SESSION_MS = 2000;

export interface McpConnection {
  transport: Transport;
  /** The start of what the server wrote to stderr, unmasked. */
  stderr(): string;
  close(): Promise<void>;
}

/** The SDK adds HOME, USER and more unless they are overridden. Windows starts no program without its own. */
function environmentOf(env: Record<string, string>): Record<string, string> {
  const withheld =
    process.platform === 'win32' ? [] : DEFAULT_INHERITED_ENV_VARS.filter((name) => name !== 'PATH');
  return { ...(Object.fromEntries(withheld.map((name) => [name, undefined])) as object), ...env };
}

class ProcessTransport extends StdioClientTransport {
  private child?: ChildProcess;
  private closing?: Promise<void>;

  override start(): Promise<void> {
    const started = super.start();
    this.child = this['_process'] as ChildProcess | undefined;
    return started;
  }

  /** The SDK ends only the process it started. One that a launcher left behind would hold our pipes, and us. */
  override close(): Promise<void> {
    return (this.closing ??= super.close().then(() => this.child?.stdio.forEach((pipe) => pipe?.destroy())));
  }
}

async function processConnection({ command, args, env, cwd }: StdioServer): Promise<McpConnection> {
  // In a checkout, the pull request's own .npmrc or node_modules could decide what `npx` runs.
  const folder = cwd ? resolve(cwd) : await mkdtemp(join(tmpdir(), 'ai-review-mcp-'));
  const transport = new ProcessTransport({
    command,
    args,
    env: environmentOf(env),
    cwd: folder,
    stderr: 'pipe',
  });
  let stderr = '';
  transport.stderr?.on('data', (chunk: Buffer) => {
    if (stderr.length < STDERR_CHARS) stderr += chunk.toString();
  });
  return {
    transport,
    // A line that was cut could end in half a secret, which no mask would know.
    stderr: () => (stderr.length < STDERR_CHARS ? stderr : stderr.slice(0, stderr.lastIndexOf('\n') + 1)),
    close: async () => {
      await transport.close();
      if (!cwd) await rm(folder, { recursive: true, force: true, maxRetries: 2 });
    },
  };
}

function httpConnection({ url, headers }: HttpServer, send: typeof fetch): McpConnection {
  const transport = new StreamableHTTPClientTransport(new URL(url), {
    fetch: send,
    requestInit: { headers },
  });
  return {
    transport,
    stderr: () => '',
    close: async () => {
      const ended = transport.terminateSession().catch(() => undefined);
      await Promise.race([ended, sleep(END_SESSION_MS, undefined, { ref: false })]);
      await transport.close();
    },
  };
}

export async function connectionTo(server: McpServer, send: typeof fetch): Promise<McpConnection> {
  return 'url' in server ? httpConnection(server, send) : processConnection(server);
}
