export interface Usage {
  input_tokens: number;
  output_tokens: number;
  cache_read_input_tokens: number;
  cache_creation_input_tokens: number;
  cache_creation: { ephemeral_5m_input_tokens: number; ephemeral_1h_input_tokens: number };
}

/** USD for a million tokens. */
type Prices = [input: number, output: number, cacheRead: number];

export interface ModelFacts {
  prices: Prices;
  /** For the whole request, once the prompt is above 100,000 tokens. */
  longPrices?: Prices;
  minCached: number;
  context: number;
  maxOutput: number;
  thinksByDefault: boolean;
  /** The accepted values of `thinking.type`. */
  thinking: string[];
  /** Thinking types that are accepted only up to high effort. */
  upToHigh?: string[];
  forcedTools: boolean;
  prefill: boolean;
  /** Undefined when the model takes no effort. */
  defaultEffort?: string;
}

const current = (prices: Prices, facts: Partial<ModelFacts> = {}): ModelFacts => ({
  prices,
  minCached: 512,
  context: 1_000_000,
  maxOutput: 128_000,
  thinksByDefault: true,
  thinking: ['adaptive'],
  forcedTools: false,
  prefill: false,
  defaultEffort: 'high',
  ...facts,
});

const optional = { thinking: ['adaptive', 'disabled'], forcedTools: true };
const fourth = { ...optional, thinksByDefault: false };
const budgeted = { ...fourth, thinking: ['adaptive', 'disabled', 'enabled'] };
const fourFive = {
  ...fourth,
  thinking: ['disabled', 'enabled'],
  prefill: true,
  minCached: 4096,
  context: 200_000,
  maxOutput: 64_000,
};
const haiku45 = current([1, 5, 0.1], { ...fourFive, defaultEffort: undefined });

// Kept apart from the product's table on purpose: a budget test compares the two.
export const MODELS = new Map(
  Object.entries({
    'claude-haiku-5-5': current([0.1, 0.5, 0.01], {
      ...optional,
      longPrices: [0.5, 2.5, 0.05],
      upToHigh: ['disabled'],
      defaultEffort: 'medium',
    }),
    'claude-sonnet-5-5': current([2, 10, 0.1], {
      thinking: ['adaptive', 'between_tools'],
      upToHigh: ['between_tools'],
    }),
    'claude-opus-5-5': current([4, 20, 0.2], { defaultEffort: 'medium' }),
    'claude-fable-5-2': current([8, 40, 0.2]),
    'claude-fable-5-1': current([10, 50, 0.25]),
    'claude-fable-5': current([10, 50, 1]),
    'claude-sonnet-5': current([2, 10, 0.2], { ...optional, minCached: 1024 }),
    'claude-opus-5': current([5, 25, 0.5], optional),
    'claude-opus-4-8': current([5, 25, 0.5], { ...fourth, minCached: 1024 }),
    'claude-opus-4-7': current([5, 25, 0.5], { ...fourth, minCached: 2048 }),
    'claude-opus-4-6': current([5, 25, 0.5], { ...budgeted, minCached: 4096 }),
    'claude-opus-4-5': current([5, 25, 0.5], fourFive),
    'claude-sonnet-4-6': current([3, 15, 0.3], { ...budgeted, minCached: 1024 }),
    'claude-haiku-4-5': haiku45,
    'claude-haiku-4-5-20251001': haiku45,
  }),
);

export const CHARS_PER_TOKEN = 3;
export const countTokens = (chars: number) => Math.ceil(chars / CHARS_PER_TOKEN);

export const promptTokens = (usage: Usage) =>
  usage.input_tokens + usage.cache_creation_input_tokens + usage.cache_read_input_tokens;

export function bill(model: ModelFacts, usage: Usage) {
  const [input, output, read] = (promptTokens(usage) > 100_000 && model.longPrices) || model.prices;
  const { ephemeral_5m_input_tokens: short, ephemeral_1h_input_tokens: long } = usage.cache_creation;
  const inputCostUsd =
    ((usage.input_tokens + 1.25 * short + 2 * long) * input + usage.cache_read_input_tokens * read) / 1e6;
  return { inputCostUsd, costUsd: inputCostUsd + (usage.output_tokens * output) / 1e6 };
}
