import { z } from 'zod';
import { SEVERITIES, type Severity } from '../common/severity';
import { clip, oneLine } from '../common/words';
import { choice, isMapping, number } from '../config/values';
import { CATEGORIES, VERIFIER_RESULTS } from './prompts/answer-schema';

// Gateways may not enforce the schema. A field that we can do without never costs a finding.
const prose = (length: number): z.ZodType<string> =>
  z.string().transform((text) => clip(oneLine(text), length));

const claimSchema = z.object({
  path: z.string().min(1),
  line: number(z.number()).catch(0),
  side: choice(['new', 'old']).catch('new'),
  quote: z.string().regex(/\S/, 'must not be empty'),
  title: prose(160).refine(Boolean, 'must not be empty'),
  explanation: prose(1200).catch(''),
  category: choice(CATEGORIES).or(z.literal('')).catch(''),
  severity: choice(SEVERITIES),
  confidence: number(z.number().min(0).max(100))
    .transform((value) => (value > 1 ? value / 100 : value))
    .catch(0.7),
  suggestion: z.string().max(4000).catch(''),
});
/** A finding as the model states it, before any of it is checked. */
export type Claim = z.infer<typeof claimSchema>;

const verifierAnswerSchema = z.object({
  id: z.coerce.string(),
  verdict: choice(VERIFIER_RESULTS),
  severity: choice(SEVERITIES).optional().catch(undefined),
  reason: prose(500).catch(''),
  same_as: z.string().catch(''),
});
export type VerifierAnswer = z.infer<typeof verifierAnswerSchema>;

function closingBrace(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let i = start; i < text.length; i++) {
    if (inString && text[i] === '\\') i++;
    else if (text[i] === '"') inString = !inString;
    else if (!inString && text[i] === '{') depth++;
    else if (!inString && text[i] === '}' && --depth === 0) return i;
  }
  return -1;
}

const MAX_OBJECTS_TRIED = 50;

function splitObjects(text: string): { objects: Record<string, unknown>[]; rest: string } {
  const objects: Record<string, unknown>[] = [];
  let [rest, from] = ['', 0];
  const opening = /\{\s*"/g;
  for (let tried = 0, match; tried < MAX_OBJECTS_TRIED && (match = opening.exec(text)); tried++) {
    const end = closingBrace(text, match.index);
    try {
      const value: unknown = JSON.parse(text.slice(match.index, end + 1));
      if (isMapping(value)) objects.push(value);
      rest += text.slice(from, match.index);
      from = opening.lastIndex = end + 1;
    } catch {
      // Braces in prose. The answer may still follow.
    }
  }
  return { objects, rest: rest + text.slice(from) };
}

/** The JSON objects in an answer, which a gateway may have put in a fence or after prose. */
export function objectsIn(text: string): Record<string, unknown>[] {
  return splitObjects(text).objects;
}

/** All lists count: prose may quote an empty answer before or after the real one. */
function listIn(text: string, key: string): unknown[] | undefined {
  const lists = objectsIn(text)
    .map((object) => object[key])
    .filter((value) => Array.isArray(value));
  return lists.length === 0 ? undefined : lists.flat();
}

export interface Claims {
  claims: Claim[];
  /** What is wrong with each of the others. */
  malformed: string[];
  /** How severe each of those says it is, or could be where it does not say. */
  malformedSeverities: Severity[];
}

const BEGUN_FINDINGS = /\bfindings["']?\s*:\s*\[\s*\{/;
const severitySchema = claimSchema.pick({ severity: true }).catch({ severity: 'critical' });

/** `undefined` where the text is no answer at all, which is not the same as finding nothing. */
export function parseClaims(text: string): Claims | undefined {
  const items = listIn(text, 'findings');
  // Beside findings in broken JSON, a list that does parse is a quotation and not the answer.
  if (!items || BEGUN_FINDINGS.test(splitObjects(text).rest)) return undefined;
  const results = items.map((item) => claimSchema.safeParse(item));
  const malformed = results.flatMap(({ error }, i) =>
    error
      ? [
          `Finding ${i + 1}: ${error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}`).join('; ')}`,
        ]
      : [],
  );
  const malformedSeverities = items
    .filter((_, i) => results[i]!.error)
    .map((item) => severitySchema.parse(item).severity);
  return { claims: results.flatMap(({ data }) => data ?? []), malformed, malformedSeverities };
}

export function parseVerifierAnswers(text: string): VerifierAnswer[] {
  return (listIn(text, 'verdicts') ?? []).flatMap((item) => verifierAnswerSchema.safeParse(item).data ?? []);
}
