/** US dollars for a million tokens. */
export interface Price {
  input: number;
  output: number;
  cacheRead: number;
}

export interface Tokens {
  /** Input that was neither read from the cache nor written to it. */
  input_tokens: number;
  cache_write_tokens: number;
  cache_read_tokens: number;
  output_tokens: number;
}

const price = (input: number, output: number, cacheRead: number): Price => ({ input, output, cacheRead });

export const PRICES: Record<string, Price & { long?: Price }> = {
  'claude-haiku-5-5': { ...price(0.1, 0.5, 0.01), long: price(0.5, 2.5, 0.05) },
  'claude-sonnet-5-5': price(2, 10, 0.1),
  'claude-opus-5-5': price(4, 20, 0.2),
  'claude-fable-5-2': price(8, 40, 0.2),
  'claude-fable-5-1': price(10, 50, 0.25),
  'claude-fable-5': price(10, 50, 1),
  'claude-sonnet-5': price(2, 10, 0.2),
  'claude-opus-5': price(5, 25, 0.5),
  'claude-opus-4-8': price(5, 25, 0.5),
  'claude-opus-4-7': price(5, 25, 0.5),
  'claude-opus-4-6': price(5, 25, 0.5),
  'claude-opus-4-5': price(5, 25, 0.5),
  'claude-sonnet-4-6': price(3, 15, 0.3),
  'claude-haiku-4-5': price(1, 5, 0.1),
};

/** A prompt above this is billed, whole, at a model's `long` price. */
const LONG_PROMPT_TOKENS = 100_000;
/** For the five-minute cache, the only one we write to. */
export const CACHE_WRITE_FACTOR = 1.25;
/** Bedrock charges more for an id that is not `global`. */
const REGIONAL = { ids: /(?<!global\.)anthropic\.claude-/, factor: 1.1 };
const DEAREST = Object.values(PRICES).reduce((a, b) =>
  price(Math.max(a.input, b.input), Math.max(a.output, b.output), Math.max(a.cacheRead, b.cacheRead)),
);

/** The name without a gateway's or a cloud's prefix, date or version. */
export function baseName(model: string): string {
  return model.replace(/^.*(?=claude-)/, '').replace(/([-@]\d{8})?(-v\d+(:\d+)?)?$/, '');
}

export function isPriced(model: string): boolean {
  return Object.hasOwn(PRICES, baseName(model));
}

export function priceOf(model: string, promptTokens: number): Price {
  const known = isPriced(model) ? PRICES[baseName(model)] : undefined;
  const listed = (promptTokens > LONG_PROMPT_TOKENS ? known?.long : undefined) ?? known ?? DEAREST;
  const factor = REGIONAL.ids.test(model) ? REGIONAL.factor : 1;
  return price(listed.input * factor, listed.output * factor, listed.cacheRead * factor);
}

export function promptTokens(tokens: Tokens): number {
  return tokens.input_tokens + tokens.cache_write_tokens + tokens.cache_read_tokens;
}

export function costOf(model: string, tokens: Tokens): number {
  const { input, output, cacheRead } = priceOf(model, promptTokens(tokens));
  const written = tokens.input_tokens + tokens.cache_write_tokens * CACHE_WRITE_FACTOR;
  return (written * input + tokens.cache_read_tokens * cacheRead + tokens.output_tokens * output) / 1e6;
}
