import type { ServerResponse } from 'node:http';
import { sendJson } from '../http';
import { blockText, type Block, type Body } from './body';
import { CHARS_PER_TOKEN, countTokens, type Usage } from './models';
import { overloaded, type Answer, type HttpError } from './replies';

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

let serial = 0;
const newId = (prefix: string) => `${prefix}_${String(++serial).padStart(8, '0')}`;

function errorBody({ status, message, errorCode }: HttpError) {
  const details = errorCode ? { error_code: errorCode } : undefined;
  return {
    type: 'error',
    error: { type: ERROR_TYPES[status] ?? 'api_error', message, details },
    request_id: newId('req'),
  };
}

export function sendError(response: ServerResponse, error: HttpError) {
  const body = errorBody(error);
  sendJson(response, error.status, body, { 'request-id': body.request_id, ...error.headers });
}

/** An answer longer than `max_tokens` is cut there, as the real one is. */
export function composeMessage(answer: Answer, body: Body, input: Usage, signature?: string) {
  const textBlock = (text = ''): Block[] => (text ? [{ type: 'text', text, citations: null }] : []);
  const calls = (answer.toolCalls ?? []).map(({ name, input }): Block => ({
    type: 'tool_use',
    id: newId('toolu'),
    name,
    input: { ...input },
    caller: { type: 'direct' },
  }));
  let content = [...textBlock(answer.text), ...calls];
  let stopReason = answer.stopReason ?? (calls.length > 0 ? 'tool_use' : 'end_turn');

  const written = countTokens(content.map(blockText).join('').length);
  if (written > body.max_tokens) {
    content = textBlock(answer.text?.slice(0, body.max_tokens * CHARS_PER_TOKEN));
    stopReason = 'max_tokens';
  }
  const refused = stopReason === 'refusal';
  if (signature && !refused && body.max_tokens > 0)
    content.unshift({ type: 'thinking', thinking: '', signature });
  const output = answer.outputTokens ?? (stopReason === 'max_tokens' ? body.max_tokens : written);

  return {
    id: newId('msg'),
    type: 'message',
    role: 'assistant',
    model: body.model,
    content,
    container: null,
    stop_reason: stopReason,
    stop_sequence: null,
    stop_details: refused
      ? { type: 'refusal', category: answer.refusalCategory ?? null, explanation: null }
      : null,
    usage: { ...input, output_tokens: Math.min(output, body.max_tokens) },
  };
}

type Message = ReturnType<typeof composeMessage>;

function emit(response: ServerResponse, type: string, data: object = {}) {
  response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
}

const halves = (text: string) => [text.slice(0, text.length >> 1), text.slice(text.length >> 1)];

function streamed(block: Block): [start: object, deltas: object[]] {
  if (block.type === 'thinking')
    return [{ ...block, signature: '' }, [{ type: 'signature_delta', signature: block.signature }]];
  if (block.type === 'tool_use') {
    const parts = halves(JSON.stringify(block.input));
    return [{ ...block, input: {} }, parts.map((part) => ({ type: 'input_json_delta', partial_json: part }))];
  }
  return [{ ...block, text: '' }, halves(blockText(block)).map((text) => ({ type: 'text_delta', text }))];
}

export function sendOverloadedStream(response: ServerResponse) {
  response.writeHead(200, { 'content-type': 'text/event-stream; charset=utf-8', 'request-id': newId('req') });
  emit(response, 'error', errorBody(overloaded()));
  response.end();
}

export function startStream(response: ServerResponse, message: Message) {
  response.writeHead(200, { 'content-type': 'text/event-stream; charset=utf-8', 'request-id': newId('req') });
  const usage = { ...message.usage, output_tokens: Math.min(1, message.usage.output_tokens) };
  emit(response, 'message_start', {
    message: { ...message, content: [], stop_reason: null, stop_details: null, usage },
  });
  emit(response, 'ping');
}

export function finishStream(response: ServerResponse, message: Message, broken: Answer['broken']) {
  for (const [index, block] of message.content.entries()) {
    const [content_block, deltas] = streamed(block);
    emit(response, 'content_block_start', { index, content_block });
    for (const delta of deltas) emit(response, 'content_block_delta', { index, delta });
    emit(response, 'content_block_stop', { index });
  }
  if (broken === 'stall') return;
  // The callback lets the events leave before the socket closes.
  if (broken === 'drop') return void response.write('\n', () => response.destroy());
  if (broken === 'error') emit(response, 'error', errorBody(overloaded()));
  if (!broken) {
    const { stop_reason, stop_sequence, stop_details, container } = message;
    const { cache_creation, ...usage } = message.usage;
    emit(response, 'message_delta', {
      delta: { stop_reason, stop_sequence, stop_details, container },
      usage,
    });
    emit(response, 'message_stop');
  }
  response.end();
}

/** Without a stream, each way of breaking becomes its nearest equivalent. */
export function sendWhole(response: ServerResponse, message: Message, broken: Answer['broken']) {
  if (!broken) sendJson(response, 200, message, { 'request-id': newId('req') });
  else if (broken === 'error') sendError(response, overloaded());
  else if (broken !== 'stall') response.destroy();
}
