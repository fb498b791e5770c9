import { z } from 'zod';

const cache_control = z
  .strictObject({ type: z.literal('ephemeral'), ttl: z.enum(['5m', '1h']).optional() })
  .nullish();
const jsonSchema = z.record(z.string(), z.unknown());
const words = z.string().regex(/\S/, 'text content blocks must contain non-whitespace text');
const toolId = z.string().regex(/^[a-zA-Z0-9_-]+$/);

const text = z.strictObject({
  type: z.literal('text'),
  text: words,
  citations: z.array(z.unknown()).nullish(),
  cache_control,
});

/** A string is short for one text block. */
const blocks = <T extends z.ZodType>(block: T) =>
  z.preprocess(
    (value) => (typeof value === 'string' ? (value ? [{ type: 'text', text: value }] : []) : value),
    z.array(block),
  );

const block = z.discriminatedUnion('type', [
  text,
  z.strictObject({ type: z.literal('thinking'), thinking: z.string(), signature: z.string() }),
  z.strictObject({
    type: z.literal('tool_use'),
    id: toolId,
    name: z.string(),
    input: z.record(z.string(), z.unknown()),
    caller: z.unknown().optional(),
    cache_control,
  }),
  z.strictObject({
    type: z.literal('tool_result'),
    tool_use_id: toolId,
    content: blocks(text).default([]),
    is_error: z.boolean().optional(),
    cache_control,
  }),
]);

const tool = z.strictObject({
  type: z.literal('custom').nullish(),
  name: z.string().regex(/^[a-zA-Z0-9_-]{1,128}$/),
  description: z.string().optional(),
  input_schema: jsonSchema.refine((schema) => schema.type === 'object', 'type must be "object"'),
  strict: z.boolean().optional(),
  input_examples: z.array(z.unknown()).optional(),
  eager_input_streaming: z.boolean().nullish(),
  defer_loading: z.boolean().optional(),
  cache_control,
});

const display = z.enum(['summarized', 'omitted']).nullish();
const disable_parallel_tool_use = z.boolean().optional();

/** Strict throughout, so `temperature`, `top_p`, `top_k` and any misspelt field are refused. */
export const bodySchema = z.strictObject({
  model: z.string(),
  max_tokens: z.int().min(0),
  messages: z.array(z.strictObject({ role: z.enum(['user', 'assistant']), content: blocks(block) })).min(1),
  system: blocks(text).default([]),
  tools: z.array(tool).default([]),
  tool_choice: z
    .discriminatedUnion('type', [
      z.strictObject({ type: z.literal('none') }),
      z.strictObject({ type: z.enum(['auto', 'any']), disable_parallel_tool_use }),
      z.strictObject({ type: z.literal('tool'), name: z.string(), disable_parallel_tool_use }),
    ])
    .optional(),
  thinking: z
    .discriminatedUnion('type', [
      z.strictObject({ type: z.enum(['disabled', 'between_tools']) }),
      z.strictObject({ type: z.literal('adaptive'), display }),
      z.strictObject({ type: z.literal('enabled'), budget_tokens: z.int().min(1024), display }),
    ])
    .optional(),
  output_config: z
    .strictObject({
      effort: z.enum(['low', 'medium', 'high', 'xhigh', 'max']).nullish(),
      format: z.strictObject({ type: z.literal('json_schema'), schema: jsonSchema }).nullish(),
    })
    .optional(),
  cache_control,
  stream: z.boolean().optional(),
  stop_sequences: z.array(z.string()).optional(),
  metadata: z.strictObject({ user_id: z.string().max(512).nullish() }).optional(),
  service_tier: z.enum(['auto', 'standard_only']).optional(),
  inference_geo: z.string().nullish(),
  speed: z.enum(['standard', 'fast']).nullish(),
});

export type Body = z.infer<typeof bodySchema>;
export type Block = z.infer<typeof block>;
export type CacheControl = z.infer<typeof cache_control>;

export const ofType = <T extends Block['type']>(content: Block[], type: T) =>
  content.filter((block): block is Extract<Block, { type: T }> => block.type === type);

export function blockText(block: Block): string {
  if (block.type === 'text') return block.text;
  if (block.type === 'thinking') return block.thinking;
  if (block.type === 'tool_use') return `${block.name} ${JSON.stringify(block.input)}`;
  return block.content.map(blockText).join('\n');
}

export function describeIssue({ issues: [issue] }: z.ZodError) {
  if (issue?.code !== 'unrecognized_keys') return `${issue?.path.join('.')}: ${issue?.message}`;
  return `${[...issue.path, issue.keys[0]].join('.')}: Extra inputs are not permitted`;
}

export function hasLoneSurrogate(value: unknown): boolean {
  if (typeof value === 'string') return /\p{Surrogate}/u.test(value);
  return typeof value === 'object' && value !== null && Object.entries(value).flat().some(hasLoneSurrogate);
}

function pathsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    key,
    ...pathsIn(inner).map((path) => `${key}.${path}`),
  ]);
}

/** Where a body has this field, if anywhere. */
export const pathTo = (field: string, body: unknown) =>
  pathsIn(body).find((path) =>
    field.startsWith('*.') ? `.${path}`.endsWith(field.slice(1)) : path === field,
  );
