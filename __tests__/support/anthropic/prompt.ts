import { createHash } from 'node:crypto';
import { blockText, type Block, type Body, type CacheControl } from './body';
import { countTokens, type ModelFacts } from './models';

/** One block of the prompt, standing for the whole prefix that ends with it. */
export interface Prefix {
  key: string;
  tokens: number;
  ttl?: '5m' | '1h';
}

const digest = (...parts: unknown[]) => createHash('sha256').update(JSON.stringify(parts)).digest('base64');
const lifetime = (control: CacheControl) => (control ? (control.ttl ?? '5m') : undefined);

function controlOf(block: Block) {
  if (block.type === 'thinking') return undefined;
  return (
    block.cache_control ?? (block.type === 'tool_result' ? block.content.at(-1)?.cache_control : undefined)
  );
}

const toolText = ({ cache_control, ...tool }: Body['tools'][number]) => JSON.stringify(tool);

/** What makes two blocks the same: a moved cache breakpoint does not count as a change. */
function identity(block: Block) {
  if (block.type === 'thinking') return [block.type, block.thinking, block.signature];
  if (block.type === 'tool_use') return [block.type, block.id, blockText(block)];
  if (block.type === 'tool_result')
    return [block.type, block.tool_use_id, !!block.is_error, blockText(block)];
  return [block.type, block.text];
}

/** In cache order: tools, answer format, system, messages. */
export function prefixes(body: Body, model: ModelFacts) {
  const list: Prefix[] = [];
  const format = body.output_config?.format;
  let key = digest(body.model, body.output_config?.effort ?? model.defaultEffort, format);
  let chars = 0;
  const add = (text: string, same: unknown, control?: CacheControl) => {
    key = digest(key, same);
    chars += text.length;
    list.push({ key, tokens: countTokens(chars), ttl: lifetime(control) });
  };

  for (const tool of body.tools) add(toolText(tool), toolText(tool), tool.cache_control);
  if (format) add(JSON.stringify(format.schema), 'format');
  for (const block of body.system) add(block.text, block.text, block.cache_control);
  key = digest(key, body.tool_choice ?? { type: 'auto' }, body.thinking);
  for (const { role, content } of body.messages) {
    for (const block of content) add(blockText(block), [role, identity(block)], controlOf(block));
  }
  return list;
}

/** The block-level breakpoints in order, then the automatic one. */
export const breakpointLifetimes = (body: Body, prompt: Prefix[]) =>
  [...prompt.map(({ ttl }) => ttl), lifetime(body.cache_control)].filter((ttl) => ttl !== undefined);

export const withAutomaticBreakpoint = (body: Body, prompt: Prefix[]) =>
  prompt.map((prefix, index) =>
    index === prompt.length - 1 ? { ...prefix, ttl: prefix.ttl ?? lifetime(body.cache_control) } : prefix,
  );

/** Item n signs a thinking block that follows the first n messages. */
export function signatures(body: Body) {
  let signature = digest(body.tools.map(toolText), body.system.map(blockText));
  return [
    signature,
    ...body.messages.map(({ role, content }) => (signature = digest(signature, role, content.map(identity)))),
  ];
}
