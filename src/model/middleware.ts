import { APIConnectionError, CredentialsError } from '@anthropic-ai/sdk/core/error';
import type { Middleware } from '@anthropic-ai/sdk/core/middleware';
import type { Mask } from '../checks/mask';
import { messageOf } from '../common/errors';
import { clip, oneLine } from '../common/words';
import type { Request } from './access';
import { messageIn } from './failure';

/** The feature is refused as a whole. A complaint about our schema names a path below `format`. */
const NO_STRUCTURED_OUTPUT = /structured[_ ]output|output_config\.format(?!\.\w)/i;
const STATED = 'Give your final answer as one JSON object that matches this JSON Schema, with no other text:';

function withStatedSchema({ output_config, system = [], ...request }: Request): Request {
  const { format, ...config } = output_config ?? {};
  const blocks = typeof system === 'string' ? [{ type: 'text', text: system } as const] : system;
  return {
    ...request,
    // First, so that the breakpoint at the end of the system text caches it.
    system: [{ type: 'text', text: `${STATED}\n${JSON.stringify(format?.schema)}` }, ...blocks],
    ...(Object.keys(config).length > 0 && { output_config: config }),
  };
}

/**
 * Google's organization policy turns structured output off by default, and some gateways lack it. The refusal is
 * free, and from then on that model is told the schema in words. Answers are validated either way.
 */
export function stateRefusedSchemas(): Middleware {
  const refusing = new Set<string>();
  return async (sent, next) => {
    const request = JSON.parse(sent.body as string) as Request;
    if (!request.output_config?.format) return next(sent);
    if (!refusing.has(request.model)) {
      const response = await next(sent);
      if (response.status !== 400 || !NO_STRUCTURED_OUTPUT.test(await response.clone().text()))
        return response;
      refusing.add(request.model);
    }
    return next({ ...sent, body: JSON.stringify(withStatedSchema(request)) });
  };
}

/** Turns missing or refused credentials into a `CredentialsError` that names this provider's remedy. */
export function explainRefusals(remedy: string, mask: Mask): Middleware {
  const refusal = (what: string, said: string): CredentialsError =>
    new CredentialsError(`${what} (${clip(oneLine(mask(said)), 300)}). ${remedy}, then rerun`);
  return async (request, next) => {
    const response = await next(request).catch((error: unknown) => {
      // The clouds' SDKs report a failed sign-in as a connection error, which would be retried.
      if (!(error instanceof APIConnectionError && /credentials/.test(error.message))) throw error;
      throw refusal('signing in to the cloud failed', messageOf(error.cause ?? error));
    });
    if (response.ok) return response;
    // A gateway may repeat our headers. They are masked before a message is shortened, which could cut one.
    const body = mask(await response.text().catch(() => ''));
    const { status, headers } = response;
    if (status !== 401 && status !== 403) return new Response(body || null, { status, headers });
    throw refusal('the model API rejected the credentials', `${status}: ${messageIn(parsed(body)) ?? body}`);
  };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
