import { promptTokens } from '../model/prices';
import { dollars } from '../common/words';
import { paragraphs } from '../context/data';
import type { Spending, Usage } from '../model/usage';
import type { Answer } from '../review/explain/question';
import type { Walkthrough } from '../review/report';
import { inlineCode, literal, prose } from './escaping';
import type { PlaceLinker } from './places';

export function renderWalkthrough({ summary, areas, effort, labels }: Walkthrough): string {
  const items = areas.map(
    ({ name, change, paths }) =>
      `- **${prose(name) || 'Other'}**: ${prose(change)}${paths.length > 0 ? ` (${paths.map(inlineCode).join(', ')})` : ''}`,
  );
  const suggested = labels.length > 0 ? ` Suggested labels: ${labels.map(inlineCode).join(', ')}.` : '';
  return paragraphs(prose(summary), items.join('\n'), `Review effort: ${effort}.${suggested}`);
}

export function renderAnswer({ text, citations }: Answer, link: PlaceLinker): string {
  const sources =
    citations.length > 0
      ? `See ${citations.map(link).join(', ')}.`
      : 'No line of the code could be cited for this.';
  return [...text.split(/\n+/).map(prose).filter(Boolean), sources].join('\n\n');
}

export function renderUsage(usage: Usage): string {
  if (usage.calls === 0) return '';
  const row = (name: string, spent: Spending): string =>
    `| ${[
      name,
      spent.calls,
      promptTokens(spent).toLocaleString('en-US'),
      `${Math.round(spent.cache_share * 100)}%`,
      spent.output_tokens.toLocaleString('en-US'),
      dollars(spent.cost_usd),
      `${spent.seconds} s`,
    ].join(' | ')} |`;
  return [
    '| Reviewer | Calls | Input tokens | From cache | Output tokens | Cost | Time in calls |',
    '| --- | --: | --: | --: | --: | --: | --: |',
    ...Object.entries(usage.reviewers).map(([name, spent]) => row(literal(name), spent)),
    row('**Total**', usage),
  ].join('\n');
}
