import { UsageError } from '../common/errors';
import { sum } from '../common/lists';
import { count, dollars } from '../common/words';
import { defaultConfig } from '../config/schema';
import { baseline } from '../eval/baseline';
import { SINGLE_PROMPT } from '../eval/baseline-prompt';
import { configFor } from '../eval/case-config';
import { loadCases, selectCases } from '../eval/case-file';
import type { CaseResult } from '../eval/case-result';
import { checkCases, type Variant, evaluate, type Evaluation, type EvalRun } from '../eval/evaluation';
import { pipeline } from '../eval/pipeline';
import { liveRunner, replayRunner } from '../eval/runners';
import { FORMAT, readRecording, reserveRecording, writeRecording } from '../eval/recording';
import { type Scorecard, scorecardOf, type StaleReplay } from '../eval/scorecard';
import { scorecardText } from '../eval/scorecard-text';
import { harmless } from '../report/escaping';
import { readConfigFile } from './config-file';
import { print, printJson, stderr } from './console';
import { modelFromEnv } from './settings';

export interface EvalOptions {
  repos?: string;
  config?: string;
  compare?: string;
  record?: string;
  replay?: string;
  only?: string[];
  format?: 'text' | 'json';
}

const EXIT = { scored: 0, stale: 1, incomplete: 3 };

async function variantsOf({ config: path, compare }: EvalOptions): Promise<Variant[]> {
  const config = path ? await readConfigFile(path) : defaultConfig();
  const own = { name: path ?? 'defaults', method: pipeline, config };
  if (!compare) return [own];
  if (compare === SINGLE_PROMPT) return [own, { name: compare, method: baseline, config }];
  return [own, { name: compare, method: pipeline, config: await readConfigFile(compare) }];
}

function progressLine({ cases }: Evaluation, runs: EvalRun[], id: string, result?: CaseResult): string {
  const position = `${cases.findIndex((entry) => entry.id === id) + 1}/${cases.length}`;
  const outcome = !result
    ? 'not as recorded'
    : result.gaps.length > 0
      ? `incomplete. ${result.gaps[0]}`
      : count(result.findings.length, 'finding');
  return `${runs.at(-1)!.name} ${position} ${id}: ${outcome}`;
}

async function runLive(evaluation: Evaluation, record?: string): Promise<Scorecard | StaleReplay> {
  const { cases, variants } = evaluation;
  const { model, mask } = await modelFromEnv();
  if ('unavailable' in model) {
    throw new UsageError(
      'eval has no model to ask. Set ANTHROPIC_API_KEY, or replay a recorded run with --replay FILE.',
    );
  }
  if (record) await reserveRecording(record);
  const budgets = variants.flatMap(({ config }) =>
    cases.map((entry) => configFor(entry, config).max_cost_usd),
  );
  stderr.info(
    `${count(budgets.length, 'review')}. \`max_cost_usd\` holds them to ${dollars(sum(budgets, Number))} in all.`,
  );
  const recorded_at = new Date().toISOString();
  const runs = await evaluate(evaluation, liveRunner(model, mask), async (soFar, id, result) => {
    const saved = soFar.map(({ name, prompts, recorded }) => ({ name, prompts, cases: recorded }));
    if (record) await writeRecording(record, { ...FORMAT, recorded_at, runs: saved });
    stderr.info(progressLine(evaluation, soFar, id, result));
  });
  return scorecardOf(cases, runs);
}

async function runReplay(evaluation: Evaluation, path: string): Promise<Scorecard | StaleReplay> {
  const recording = await readRecording(path);
  if (recording.runs.length < evaluation.variants.length)
    throw new UsageError(
      `${path} holds no second run. Replay it without --compare, or record again with it.`,
    );
  const runs = await evaluate(evaluation, replayRunner(recording), (soFar, id, result) =>
    Promise.resolve(stderr.info(progressLine(evaluation, soFar, id, result))),
  );
  return scorecardOf(evaluation.cases, runs, recording);
}

/** Resolves to the exit code. */
export async function evalCommand(cases: string, options: EvalOptions): Promise<number> {
  const { repos, record, replay, only, format } = options;
  if (record && replay) throw new UsageError('--record and --replay cannot be used together. Choose one.');
  const evaluation = {
    cases: selectCases(await loadCases(cases), only),
    variants: await variantsOf(options),
    repos,
  };
  await checkCases(evaluation);
  const card = await (replay ? runReplay(evaluation, replay) : runLive(evaluation, record));
  if (format === 'json') printJson(card);
  else print(harmless(scorecardText(card)));
  if (!card.valid) return EXIT.stale;
  return card.runs.some(({ incomplete }) => incomplete > 0) ? EXIT.incomplete : EXIT.scored;
}
