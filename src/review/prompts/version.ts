import { sha256 } from '../../common/digest';
import { defaultConfig } from '../../config/schema';
import { LANGUAGE_NOTES } from '../../context/language-notes';
import { ANSWER_SCHEMA } from '../answer';
import type { Candidate } from '../finding';
import { describeReviewer } from '../reviewers/roster';
import { LAST_CALL, missingVerdicts, NO_ANSWER, repairFindings } from './follow-ups';
import { reviewerTask } from './reviewer';
import { systemPrompt } from './system';
import { verifierTask } from './verifier';

const SAMPLE: Candidate = {
  path: 'a',
  line: 1,
  end_line: 1,
  side: 'old',
  quote: 'a',
  scope: '',
  reviewer: 'logic',
  severity: 'low',
  confidence: 1,
  title: 'a',
  explanation: 'a',
  suggestion: '',
  category: '',
  identity: '',
};

/** A hash of all built-in wording. Each template is filled in so that every one of its sentences appears. */
export function promptVersion(): string {
  const reviewers = Object.entries(defaultConfig().reviewers).map(([name, settings]) =>
    describeReviewer(name, { ...settings, rules: ['a'], do_not_flag: ['a'] }),
  );
  const briefing = { onlyPaths: ['a'], facts: ['a'], known: [SAMPLE], edited: [SAMPLE] };
  return sha256(
    systemPrompt({ language: 'a', instructions: 'a' }),
    reviewers.map((reviewer) => [reviewer.remit, reviewerTask(reviewer, briefing)]),
    verifierTask([{ id: 'a', candidate: SAMPLE, recheck: true, searches: '' }], reviewers),
    [LAST_CALL, NO_ANSWER, repairFindings(['a']), missingVerdicts(['a'])],
    LANGUAGE_NOTES,
    ANSWER_SCHEMA,
  ).slice(0, 12);
}
