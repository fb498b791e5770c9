import { ofType, type Body } from './body';
import type { ModelFacts } from './models';
import { breakpointLifetimes, signatures, type Prefix } from './prompt';
import { schemaProblems } from './schema-limits';

const forcesTool = (body: Body) => body.tool_choice?.type === 'any' || body.tool_choice?.type === 'tool';

export function thinks(body: Body, model: ModelFacts) {
  if (forcesTool(body)) return false;
  return body.thinking ? ['adaptive', 'enabled'].includes(body.thinking.type) : model.thinksByDefault;
}

function* settingProblems(body: Body, model: ModelFacts) {
  const { thinking, tool_choice: choice, max_tokens: maxTokens } = body;
  const { effort, format } = body.output_config ?? {};
  const names = body.tools.map(({ name }) => name);

  if (maxTokens > model.maxOutput) {
    yield `max_tokens: ${maxTokens} > ${model.maxOutput}, which is the maximum allowed number of output tokens for ${body.model}`;
  }
  if (maxTokens === 0 && (body.stream || format || forcesTool(body))) {
    yield 'max_tokens: 0 cannot be used with streaming, output_config.format or a forced tool';
  }
  if (effort && !model.defaultEffort) yield 'This model does not support the effort parameter.';
  if (thinking && !model.thinking.includes(thinking.type)) {
    yield `"thinking.type.${thinking.type}" is not supported for this model.`;
  }
  if (thinking && model.upToHigh?.includes(thinking.type) && (effort === 'xhigh' || effort === 'max')) {
    yield `"thinking.type.${thinking.type}" is not supported at ${effort} effort.`;
  }
  if (thinking?.type === 'enabled' && thinking.budget_tokens >= maxTokens) {
    yield '`max_tokens` must be greater than `thinking.budget_tokens`.';
  }
  if (forcesTool(body) && (!model.forcedTools || thinking?.type === 'enabled')) {
    yield 'tool_choice: type "tool" and "any" are not supported for this model and thinking setting.';
  }
  if (choice?.type === 'tool' && !names.includes(choice.name))
    yield `Tool '${choice.name}' not found in provided tools`;
  if (new Set(names).size < names.length) yield 'tools: Tool names must be unique.';
}

function* historyProblems(body: Body, model: ModelFacts, thoughtBefore: Set<string>) {
  const expected = signatures(body);
  const last = body.messages.at(-1);
  const prefill = last?.role === 'assistant';

  for (const [index, { role, content }] of body.messages.entries()) {
    const at = `messages.${index}`;
    const calls = ofType(content, 'tool_use').map(({ id }) => id);
    const results = ofType(content, 'tool_result').map((result) => result.tool_use_id);
    const thoughts = ofType(content, 'thinking');
    if (content.length === 0) yield `${at}: all messages must have non-empty content`;
    if (role === 'user' ? calls.length + thoughts.length > 0 : results.length > 0) {
      yield `${at}: a block of this type cannot be in a ${role} message`;
    }

    const next = body.messages[index + 1]?.content ?? [];
    const answered = ofType(next.slice(0, calls.length), 'tool_result').map((result) => result.tool_use_id);
    const open = calls.filter((id) => !answered.includes(id));
    if (open.length > 0) {
      yield `${at}: \`tool_use\` ids were found without \`tool_result\` blocks immediately after: ${open.join(', ')}`;
    }
    const asked = ofType(body.messages[index - 1]?.content ?? [], 'tool_use').map(({ id }) => id);
    const stray = results.find((id, position) => !asked.includes(id) || results.indexOf(id) < position);
    if (stray) yield `${at}: unexpected \`tool_use_id\` found in \`tool_result\` blocks: ${stray}`;
    if (ofType(content, 'tool_result').some((result) => result.is_error && result.content.length === 0)) {
      yield `${at}: tool_result content cannot be empty if \`is_error\` is true`;
    }

    if (thoughts.some(({ signature, thinking }) => signature !== expected[index] || thinking !== '')) {
      yield `${at}: Invalid \`signature\` in \`thinking\` block. The block, or the system, tools or messages before it, changed.`;
    }
    if (calls.some((id) => thoughtBefore.has(id)) && content[0]?.type !== 'thinking') {
      yield `${at}: Expected \`thinking\` first. Return thinking blocks unchanged and in order.`;
    }
  }

  // A turn that was paused is sent back as the last message, and starts with its thinking block.
  const resumed =
    prefill && last.content[0]?.type === 'thinking' && thoughtBefore.has(last.content[0].signature);
  if (prefill && !resumed && (!model.prefill || body.output_config?.format)) {
    yield 'This model does not support assistant message prefill. The conversation must end with a user message.';
  }
}

function* sizeProblems(body: Body, model: ModelFacts, prompt: Prefix[]) {
  const lifetimes = breakpointLifetimes(body, prompt);
  if (lifetimes.length > 4)
    yield `A maximum of 4 blocks with cache_control may be provided. Found ${lifetimes.length}.`;
  if (lifetimes.join().includes('5m,1h'))
    yield "A ttl='1h' cache_control block must not come after a ttl='5m' one.";
  const tokens = prompt.at(-1)?.tokens ?? 0;
  if (tokens > model.context) yield `prompt is too long: ${tokens} tokens > ${model.context} maximum`;
}

/**
 * The reasons for a 400 that the shape of the body does not show. `thoughtBefore` holds the ids of tool
 * calls that followed a thinking block, and the signatures of paused turns.
 */
export function* problems(body: Body, model: ModelFacts, prompt: Prefix[], thoughtBefore: Set<string>) {
  yield* settingProblems(body, model);
  yield* schemaProblems(body);
  yield* historyProblems(body, model, thoughtBefore);
  yield* sizeProblems(body, model, prompt);
}
