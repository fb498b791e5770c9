import { groupBy, sum } from '../common/lists';
import { promptTokens, type Tokens } from './prices';

/** One attempt, whether or not it ended in an answer. */
export interface CallRecord extends Tokens {
  reviewer: string;
  model: string;
  cost_usd: number;
  seconds: number;
  /** The stop reason, or what went wrong. */
  outcome: string;
}

export interface Spending extends Tokens {
  calls: number;
  /** The part of all input that was read from the cache, from 0 to 1. */
  cache_share: number;
  cost_usd: number;
  /** Time spent in calls, added up. Calls overlap, so this can exceed the run's time. */
  seconds: number;
}

export interface Usage extends Spending {
  reviewers: Record<string, Spending>;
}

function total(calls: CallRecord[]): Spending {
  const tokens: Tokens = {
    input_tokens: sum(calls, (call) => call.input_tokens),
    cache_write_tokens: sum(calls, (call) => call.cache_write_tokens),
    cache_read_tokens: sum(calls, (call) => call.cache_read_tokens),
    output_tokens: sum(calls, (call) => call.output_tokens),
  };
  return {
    calls: calls.length,
    ...tokens,
    cache_share: Number((tokens.cache_read_tokens / (promptTokens(tokens) || 1)).toFixed(3)),
    cost_usd: Number(sum(calls, (call) => call.cost_usd).toFixed(6)),
    seconds: Number(sum(calls, (call) => call.seconds).toFixed(1)),
  };
}

export function usageOf(calls: CallRecord[]): Usage {
  const byReviewer = [...groupBy(calls, (call) => call.reviewer)].map(
    ([name, own]) => [name, total(own)] as const,
  );
  return { ...total(calls), reviewers: Object.fromEntries(byReviewer) };
}
