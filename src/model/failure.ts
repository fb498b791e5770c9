import {
  AnthropicError,
  APIConnectionError,
  type APIError,
  CredentialsError,
} from '@anthropic-ai/sdk/core/error';
import { z } from 'zod';
import { messageOf } from '../common/errors';
import { clip, oneLine } from '../common/words';

export type FailureKind =
  /** Worth another attempt. */
  | 'transient'
  /** No other call can succeed either: the key, the credit, the deadline. */
  | 'fatal'
  /** Unknown, retired or denied to us. Other models may still answer. */
  | 'model-unavailable'
  /** A smaller request may succeed. */
  | 'too-large'
  | 'refused'
  | 'failed';

/** Its message goes to the user as the reason why something was not reviewed, so it includes the way out. */
export class ModelFailure extends Error {
  override readonly name = 'ModelFailure';

  constructor(
    readonly kind: FailureKind,
    message: string,
    /** How long the service asked us to wait. */
    readonly retryAfterMs?: number,
    /** The service is short of capacity, so every call should wait, not only this one. */
    readonly crowded = false,
  ) {
    super(message);
  }
}

/** The service will not serve this model to us. The message holds what it said, and the provider's remedy. */
export class ModelDenied extends AnthropicError {}

const STATUS_OF_TYPE: Record<string, number> = {
  invalid_request_error: 400,
  authentication_error: 401,
  billing_error: 402,
  permission_error: 403,
  not_found_error: 404,
  request_too_large: 413,
  rate_limit_error: 429,
  overloaded_error: 529,
  // Bedrock's names, inside a stream.
  validationException: 400,
  throttlingException: 429,
  serviceUnavailableException: 529,
};

/** Bedrock answers these with 400, not 404. */
const UNKNOWN_MODEL = /model identifier is invalid|on-demand throughput is/i;

const saying = z.object({ message: z.string() });
const nested = z.object({ error: saying }).transform(({ error }) => error);
const errorBodySchema = z.union([nested, saying, z.tuple([nested]).transform(([first]) => first)]);

/** The sentence in an error's body, as Anthropic, AWS or Google wraps it. */
export function messageIn(body: unknown): string | undefined {
  return errorBodySchema.safeParse(body).data?.message;
}

function retryAfterMs(headers: Headers | undefined): number | undefined {
  const value = headers?.get('retry-after');
  if (!value) return undefined;
  const wait = Number.isNaN(Number(value)) ? Date.parse(value) - Date.now() : Number(value) * 1000;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** A failed connection is an `APIError` too, with neither a status nor a type. */
function isAnswer(error: unknown): error is APIError {
  return (
    error instanceof Error &&
    'status' in error &&
    (error.status !== undefined || Boolean((error as APIError).type))
  );
}

/**
 * Whether the request certainly cost nothing: it was refused, or never left this machine.
 * @param answerBegan An error event before the answer's first event is a refusal too.
 */
export function wasFree(error: unknown, answerBegan = true): boolean {
  if (isAnswer(error) && (error.status !== undefined || !answerBegan)) return true;
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof CredentialsError || cause instanceof ModelDenied) return true;
    if (
      /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/.test(
        String((cause as NodeJS.ErrnoException).code),
      )
    ) {
      return true;
    }
  }
  return false;
}

export function classify(error: unknown, model: string, setting: string): ModelFailure {
  if (error instanceof ModelFailure) return error;
  if (error instanceof CredentialsError) return new ModelFailure('fatal', error.message);
  if (error instanceof ModelDenied) {
    return new ModelFailure(
      'model-unavailable',
      `the model API denied access to ${model} ${error.message}, or choose another model in \`${setting}\``,
    );
  }
  if (!isAnswer(error)) {
    const what =
      error instanceof APIConnectionError || !(error instanceof AnthropicError) ? 'connection' : 'stream';
    return new ModelFailure(
      'transient',
      `the ${what} to the model API failed (${clip(oneLine(messageOf(error)), 120)})`,
    );
  }
  // An error event inside a stream has a type and no status.
  const status = error.status ?? STATUS_OF_TYPE[error.type ?? ''] ?? 500;
  const said = clip(oneLine(messageIn(error.error) ?? error.message), 200);
  const detail = `${status}: ${said}`;
  if (status === 402 || (status === 400 && /credit balance/i.test(said))) {
    return new ModelFailure(
      'fatal',
      `the account has no credit (${detail}). Add credit in the Claude Console, then rerun`,
    );
  }
  if (
    error.errorCode === 'enforced_spend_limit_reached' ||
    (status === 400 && /(spend|usage) limit/i.test(said))
  ) {
    return new ModelFailure(
      'fatal',
      `the account's spend limit is reached (${detail}). Raise it in the Claude Console, then rerun`,
    );
  }
  if (said.includes('anthropic-workspace-id') || (status === 404 && /^workspace\b/i.test(said))) {
    return new ModelFailure(
      'fatal',
      `the API key needs the id of its workspace (${detail}). Copy it from the Claude Console into \`workspace-id\` or ANTHROPIC_WORKSPACE_ID, then rerun`,
    );
  }
  if (status === 401 || status === 403) {
    return new ModelFailure(
      'fatal',
      `the model API rejected the credentials (${detail}). Check them and their access, then rerun`,
    );
  }
  if (status === 404 || (status === 400 && UNKNOWN_MODEL.test(said))) {
    const address = /model/i.test(said) ? '' : '. Behind a gateway, also check `base-url`';
    return new ModelFailure(
      'model-unavailable',
      `the model ${model} is unknown or retired (${detail}). Correct \`${setting}\`, or the \`model\` input if it is set${address}`,
    );
  }
  if (status === 413 || (status === 400 && /too long|context (window|limit)/i.test(said))) {
    return new ModelFailure(
      'too-large',
      `the prompt was too long for ${model}. Choose another model in \`${setting}\``,
    );
  }
  if (status >= 500 || [408, 409, 429].includes(status)) {
    const crowded = [429, 503, 529].includes(status);
    return new ModelFailure(
      'transient',
      `the model API was unavailable (${detail})`,
      retryAfterMs(error.headers),
      crowded,
    );
  }
  return new ModelFailure(
    'failed',
    `the model API rejected the request (${detail}). Check \`${setting}\` and its effort`,
  );
}
