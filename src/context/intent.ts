import type { Mask } from '../checks/mask';
import { clip } from '../common/words';
import { asData, element, paragraphs } from './data';

const DESCRIPTION_CHARS = 4000;
const ISSUE_CHARS = 1500;
const ISSUES = 3;

/** What the author says the change is for. */
export interface Intent {
  title: string;
  description: string;
  issues?: { title: string; body: string }[];
}

export function renderIntent(intent: Intent | undefined, mask: Mask): string {
  if (!intent) return '';
  // Masked before it is cut, or half a credential would no longer be recognised.
  const fit = (text: string, length: number): string =>
    clip(mask(text).replaceAll('\r\n', '\n').trim(), length);
  const issues = (intent.issues ?? [])
    .slice(0, ISSUES)
    .map(({ title, body }) => `Linked issue: ${fit(title, 200)}\n${fit(body, ISSUE_CHARS)}`);
  const title = intent.title && `Title: ${fit(intent.title, 300)}`;
  return element(
    'pull_request',
    {},
    asData(paragraphs(title, fit(intent.description, DESCRIPTION_CHARS), ...issues)),
  );
}
