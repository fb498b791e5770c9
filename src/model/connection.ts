import Anthropic from '@anthropic-ai/sdk';
import type { MessageStream } from '@anthropic-ai/sdk/lib/MessageStream';

export type Request = Anthropic.MessageCreateParamsNonStreaming;

/** A way to reach Claude. Retries, the budget and the deadline are not its business. */
export interface Connection {
  stream(request: Request, signal: AbortSignal): MessageStream;
}

export interface Access {
  apiKey?: string;
  baseUrl?: string;
  headers?: Record<string, string>;
  fetch: typeof fetch;
}

/** `undefined` when there are no credentials. */
export function connect({ apiKey, baseUrl, headers, fetch }: Access): Promise<Connection | undefined> {
  if (!apiKey) return Promise.resolve(undefined);
  // The SDK's own retries would be invisible to the budget, and would wait past the deadline.
  const client = new Anthropic({
    apiKey,
    baseURL: baseUrl,
    defaultHeaders: headers,
    fetch,
    maxRetries: 0,
    logLevel: 'off',
  });
  return Promise.resolve({ stream: (request, signal) => client.messages.stream(request, { signal }) });
}
