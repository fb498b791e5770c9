import { calcPrice } from '@pydantic/genai-prices';
import { costOf, isPriced, PRICES, promptTokens, type Tokens } from '../../src/model/prices';

/** The package does not list it yet. */
const UNLISTED = 'claude-fable-5-2';

const usage = (prompt: number): Tokens => ({
  input_tokens: prompt - 7000,
  cache_write_tokens: 3000,
  cache_read_tokens: 4000,
  output_tokens: 500,
});

function reference(model: string, tokens: Tokens, providerId: string) {
  const all = { ...tokens, input_tokens: promptTokens(tokens) };
  return calcPrice(all, model, { providerId, timestamp: new Date('2026-12-20') })?.total_price;
}

test.each([
  ...Object.keys(PRICES).flatMap((model) => (model === UNLISTED ? [] : [[model, 'anthropic']])),
  ['claude-haiku-4-5-20251001', 'anthropic'],
  ['claude-haiku-4-5@20251001', 'google'],
  ['global.anthropic.claude-sonnet-5-5', 'aws'],
  ['us.anthropic.claude-haiku-5-5', 'aws'],
  ['eu.anthropic.claude-opus-5-5', 'aws'],
])('%s costs what genai-prices says it does at %s, for short and long prompts', (model, provider) => {
  for (const tokens of [10_000, 100_000, 100_001, 190_000, 900_000].map(usage))
    expect(costOf(model!, tokens)).toBeCloseTo(reference(model!, tokens, provider!)!, 9);
});

test.each(['claude-opus-9', 'team-default', 'constructor'])(
  'the unknown model %s costs as much as the dearest known one',
  (model) => {
    const known = Object.keys(PRICES).map((name) => costOf(name, usage(10_000)));
    expect(isPriced(model)).toBe(false);
    expect(costOf(model, usage(10_000))).toBe(Math.max(...known));
  },
);
