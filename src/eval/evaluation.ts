import type { Config } from '../config/schema';
import type { Method } from './attempt';
import type { Case } from './case';
import { configFor } from './case-config';
import { type CaseResult, resultOf } from './case-result';
import { openCase } from './opened-case';
import type { CaseRunner } from './runners';
import type { RecordedCase } from './recording';
import type { Mismatch } from './replayer';

/** One side of a comparison, or the only one. */
export interface Variant {
  name: string;
  method: Method;
  config: Config;
}

export interface EvalRun {
  name: string;
  prompts: string;
  results: CaseResult[];
  recorded: RecordedCase[];
  /** Where a replay left its recording. With any, the results mean nothing. */
  mismatches: (Mismatch & { case: string })[];
  /** A replayed case was recorded under another `max_cost_usd`. */
  budgetDiffers: boolean;
}

export interface Evaluation {
  cases: Case[];
  variants: Variant[];
  repos?: string;
}

/** Finds every mistake in the input that can be found before money is spent. */
export async function checkCases({ cases, variants, repos }: Evaluation): Promise<void> {
  for (const entry of cases) {
    for (const { config } of variants) configFor(entry, config);
    if ('repo' in entry.source) await (await openCase(entry, { repos })).close();
  }
}

/**
 * One case at a time, so that each has the rate limit to itself and its time is a review's. One variant at
 * a time, so that the second does not read what the first has just paid to cache.
 *
 * @param onCase Gets the runs so far, and the result unless a replay had none.
 */
export async function evaluate(
  { cases, variants, repos }: Evaluation,
  runCase: CaseRunner,
  onCase: (runs: EvalRun[], id: string, result?: CaseResult) => Promise<void>,
): Promise<EvalRun[]> {
  const runs: EvalRun[] = [];
  for (const [index, { name, method, config: runConfig }] of variants.entries()) {
    const prompts = method.prompts();
    const run: EvalRun = { name, prompts, results: [], recorded: [], mismatches: [], budgetDiffers: false };
    runs.push(run);
    for (const entry of cases) {
      const { id } = entry;
      const config = configFor(entry, runConfig);
      const opened = await openCase(entry, { repos, ignore: config.ignore });
      const outcome = await runCase({ id, run: index, method, opened, config }).finally(() => opened.close());
      if ('mismatches' in outcome) {
        run.mismatches.push(...outcome.mismatches.map((mismatch) => ({ case: id, ...mismatch })));
        await onCase(runs, id);
        continue;
      }
      const result = resultOf(entry, outcome.attempt, outcome.recorded, opened.change.files, config);
      run.results.push(result);
      run.recorded.push(outcome.recorded);
      run.budgetDiffers ||= outcome.recorded.max_cost_usd !== config.max_cost_usd;
      await onCase(runs, id, result);
    }
  }
  return runs;
}
