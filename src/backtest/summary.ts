import { posix } from 'node:path';
import { compareText, groupBy, sum, unique } from '../common/lists';
import type { Cause } from './causes';
import type { ChangeResult, CheckedChange } from './check-change';

const MONTH_DAYS = 30;
const COSTLY_PATHS = 10;

export interface VerdictCounts {
  /** Those that could be read. */
  changes: number;
  passed: number;
  blocked: number;
  incomplete: number;
  unreadable: number;
}

/** Its field names are public. */
export interface Summary {
  counts: VerdictCounts;
  /** The commonest first. */
  causes: (Pick<Cause, 'kind' | 'name'> & { commits: string[] })[];
  cost: {
    /** Estimates, each capped at `max_cost_usd`. */
    median_usd: number;
    mean_usd: number;
    highest_usd: number;
    changes_per_month: number;
    month_usd: number;
    spent_usd: number;
  };
  /** By estimate, before the cap. */
  costly_paths: { path: string; changes: number; estimated_usd: number }[];
  ignored: { rule: string; paths: string[] }[];
}

const rounded = (amount: number): number => Number(amount.toFixed(6));

export function countVerdicts(results: ChangeResult[]): VerdictCounts {
  const having = (wanted: ChangeResult['verdict']): number =>
    results.filter(({ verdict }) => verdict === wanted).length;
  const unreadable = having(null);
  return {
    changes: results.length - unreadable,
    passed: having('pass'),
    blocked: having('fail'),
    incomplete: having('incomplete'),
    unreadable,
  };
}

function groupCauses(results: ChangeResult[]): Summary['causes'] {
  const all = results.flatMap(({ commit, causes }) =>
    causes.map(({ kind, name }) => ({ kind, name, commit })),
  );
  return [...groupBy(all, ({ name }) => name)]
    .map(([name, own]) => ({ kind: own[0]!.kind, name, commits: own.map(({ commit }) => commit) }))
    .sort((a, b) => b.commits.length - a.commits.length);
}

/** Files of one type in one folder count together: a hundred generated pages are each too small to be seen. */
function costsByPath(checked: CheckedChange[]): Summary['costly_paths'] {
  const all = checked.flatMap(({ result: { commit }, costs }) =>
    [...costs].map(([path, usd]) => ({ commit, path, usd })),
  );
  return [
    ...groupBy(all, ({ path }) =>
      posix.join(posix.dirname(path), posix.extname(path) ? `*${posix.extname(path)}` : posix.basename(path)),
    ),
  ]
    .map(([pattern, own]) => ({
      path: own.every(({ path }) => path === own[0]!.path) ? own[0]!.path : pattern,
      changes: unique(own.map(({ commit }) => commit)).length,
      estimated_usd: rounded(sum(own, ({ usd }) => usd)),
    }))
    .sort((a, b) => b.estimated_usd - a.estimated_usd || compareText(a.path, b.path))
    .slice(0, COSTLY_PATHS);
}

export function summarize(checked: CheckedChange[], changesPerDay: number, budgetUsd: number): Summary {
  const results = checked.map(({ result }) => result);
  const estimates = results
    .filter(({ verdict }) => verdict)
    .map(({ estimated_usd }) => Math.min(estimated_usd, budgetUsd))
    .sort((a, b) => a - b);
  const mean = sum(estimates, Number) / (estimates.length || 1);
  const ignored = groupBy(
    results.flatMap((result) => result.ignored),
    ({ reason }) => reason,
  );
  return {
    counts: countVerdicts(results),
    causes: groupCauses(results),
    cost: {
      median_usd: estimates[Math.floor(estimates.length / 2)] ?? 0,
      mean_usd: rounded(mean),
      highest_usd: estimates.at(-1) ?? 0,
      changes_per_month: Number((changesPerDay * MONTH_DAYS).toFixed(1)),
      month_usd: rounded(mean * changesPerDay * MONTH_DAYS),
      spent_usd: rounded(sum(results, ({ spent_usd }) => spent_usd)),
    },
    costly_paths: costsByPath(checked),
    ignored: [...ignored]
      .map(([rule, own]) => ({ rule, paths: unique(own.map(({ path }) => path)).sort() }))
      .sort((a, b) => b.paths.length - a.paths.length),
  };
}
