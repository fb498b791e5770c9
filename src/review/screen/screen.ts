import type { Change, ChangedFile } from '../../change/change';
import { matcher } from '../../change/patterns';
import { exactHits } from '../../checks/exact';
import type { Mask } from '../../checks/mask';
import { riskyHits } from '../../checks/risky';
import type { Hit, Rule } from '../../checks/rules';
import { type Severity, severityRank } from '../../common/severity';
import { clip, count, oneLine } from '../../common/words';
import { storedConfig } from '../../config/load';
import type { Config } from '../../config/schema';
import { maskDeep, maskFile, maskSnapshot } from '../../context/masked';
import { type Candidate, CHECKS, type Judged, LINTER } from '../finding';
import { couldBlock } from '../gate/verdict';
import { isChanged, spotAt } from '../quote';

/** One result of a linter that ran in an earlier step. */
export interface LinterResult {
  path: string;
  line: number;
  endLine: number;
  severity: Severity;
  title: string;
  explanation: string;
}

export interface Screened {
  /** Masked. Nothing after this step sees the original. */
  change: Change;
  /** Found by an exact rule. */
  certain: Judged[];
  /** Risky patterns and linter results, which only the verifier can turn into findings. */
  suspects: Candidate[];
  notices: string[];
}

const LINTER_RESULTS = 100;

const CATEGORY: Partial<Record<Rule, string>> = {
  credential: 'exposure',
  'private-key': 'exposure',
  'conflict-marker': 'other',
  'bidi-control': 'other',
  'tls-off': 'crypto',
};

type Mark = Omit<LinterResult, 'path'> & Partial<Pick<Hit, 'rule' | 'identity'>>;

function candidateAt(file: ChangedFile, reviewer: string, mark: Mark): Candidate {
  return {
    ...spotAt(file, 'new', mark.line, mark.endLine),
    reviewer,
    severity: mark.severity,
    confidence: 1,
    title: clip(oneLine(mark.title), 160),
    explanation: clip(oneLine(mark.explanation), 1200),
    suggestion: '',
    category: mark.rule ? (CATEGORY[mark.rule] ?? 'injection') : '',
    // Too short to confirm a guess at the secret.
    identity: mark.identity?.slice(0, 8) ?? '',
  };
}

const asRule = (candidate: Candidate): Judged => ({ ...candidate, verification: 'rule', evidence: '' });

/** A broken config on the base branch would fail every later pull request. */
async function brokenConfig(change: Change, paths: readonly string[], mask: Mask): Promise<Judged[]> {
  const touched = change.files.filter((file) => paths.includes(file.path) || paths.includes(file.oldPath));
  if (touched.length === 0) return [];
  const { path, error } = await storedConfig(change.snapshot, paths);
  const file = touched.find((entry) => entry.path === path) ?? touched[0]!;
  // A patch shows too little of a file to judge it.
  if (!error || file.after.includes(undefined) || (!change.head && file.status !== 'added')) return [];
  const line = Math.max(1, Math.min(error.line, file.after.length));
  const title = 'This change breaks the AI Review config';
  return [
    asRule(
      candidateAt(file, CHECKS, {
        line,
        endLine: line,
        severity: 'critical',
        title,
        explanation: mask(error.message),
      }),
    ),
  ];
}

/** The results on changed lines. Those that could block all go on; a flood of minor ones would only drain the budget. */
function lintedLines(
  results: LinterResult[],
  files: ChangedFile[],
  config: Config,
  mask: Mask,
): Pick<Screened, 'suspects' | 'notices'> {
  const read = new Map(files.filter((file) => !file.skip).map((file) => [file.path, file]));
  const changed = results
    .filter(({ path, line, endLine }) => read.has(path) && isChanged(read.get(path)!, line, endLine))
    .sort((a, b) => severityRank(b.severity) - severityRank(a.severity));
  const kept = changed.filter(({ severity }, i) => i < LINTER_RESULTS || couldBlock(severity, config));
  const left = changed.length - kept.length;
  return {
    suspects: kept.map((result) => candidateAt(read.get(result.path)!, LINTER, maskDeep(result, mask))),
    notices:
      left > 0
        ? [
            `${count(left, 'minor linter result was', 'minor linter results were')} left out, beyond the first ${LINTER_RESULTS}.`,
          ]
        : [],
  };
}

export interface ScreeningInput {
  change: Change;
  config: Config;
  mask: Mask;
  /** Where the config may be, in order. */
  configPaths?: readonly string[];
  linterResults?: LinterResult[];
}

/** Runs the checks that need no model on the original text, then masks it. */
export async function screen({
  change,
  config,
  mask,
  configPaths = [],
  linterResults = [],
}: ScreeningInput): Promise<Screened> {
  const exceptions = config.checks.allow.map(({ rule, paths }) => ({ rule, covers: matcher(paths) }));
  const certain: Judged[] = [];
  const suspects: Candidate[] = [];
  const files = change.files.map((original) => {
    const ignored = original.skip?.status === 'ignored';
    const applies = ({ rule }: Hit): boolean =>
      // Bundles and lock files carry direction controls as data.
      !(ignored && rule === 'bidi-control') &&
      !exceptions.some((exception) => (exception.rule ?? rule) === rule && exception.covers(original.path));
    const hits = exactHits(original).filter(applies);
    const needed = !ignored || hits.length > 0;
    const file = needed ? maskFile(original, mask) : { ...original, before: [], after: [] };
    for (const hit of hits) certain.push(asRule(candidateAt(file, CHECKS, hit)));
    if (file.skip) return file;
    for (const hit of riskyHits(file).filter(applies)) suspects.push(candidateAt(file, CHECKS, hit));
    return file;
  });
  certain.push(...(await brokenConfig({ ...change, files }, configPaths, mask)));
  const linted = lintedLines(linterResults, files, config, mask);
  return {
    change: { ...change, files, snapshot: maskSnapshot(change.snapshot, mask) },
    certain,
    suspects: [...suspects, ...linted.suspects],
    notices: linted.notices,
  };
}
