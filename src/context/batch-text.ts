import type { ChangedFile } from '../change/change';
import { sum, unique } from '../common/lists';
import { count } from '../common/words';
import { languageOf } from './code/languages';
import type { Excerpt } from './code/related';
import { asData, asLabel, element, paragraphs } from './data';
import type { Guidance } from './guidance';
import { LANGUAGE_NOTES } from './language-notes';
import { type Part, partChars, renderPart, showsLine } from './parts';
import { numbered } from './rows';

const FILE_LIST_CHARS = 4000;
/** Related code gets a share of the batch's size: beyond that it distracts more than it helps. */
const RELATED = { share: 0.3, least: 3000, most: 9000 };

/** What every batch of a run is shown beside its own code. */
export interface Surroundings {
  intent: string;
  fileList: string;
  guidance: Guidance;
  related: Map<string, Excerpt[]>;
}

export function renderFileList(files: ChangedFile[]): string {
  const lines: string[] = [];
  let size = 0;
  for (const file of files) {
    const line = asLabel(file.path) + (file.status === 'modified' ? '' : ` (${file.status})`);
    if ((size += line.length) > FILE_LIST_CHARS) break;
    lines.push(line);
  }
  if (lines.length < files.length) lines.push(`and ${count(files.length - lines.length, 'more file')}`);
  return element('changed_files', {}, lines.join('\n'));
}

function renderRelated(parts: Part[], related: Map<string, Excerpt[]>): string {
  // Each file's best excerpt comes before any file's second best.
  const ranked = unique(parts.map((part) => part.file.path))
    .flatMap((path) => (related.get(path) ?? []).map((excerpt, rank) => ({ excerpt, rank })))
    .sort((a, b) => a.rank - b.rank);
  let left = Math.min(RELATED.most, Math.max(RELATED.least, sum(parts, partChars) * RELATED.share));
  const taken: Excerpt[] = [];
  const texts: string[] = [];
  for (const { excerpt } of ranked) {
    const { path, start, lines, kind, symbol } = excerpt;
    const middle = start + (lines.length >> 1);
    const shown =
      parts.some((part) => part.file.path === path && showsLine(part, middle)) ||
      taken.some(
        (other) => other.path === path && other.start <= middle && middle < other.start + other.lines.length,
      );
    const body = asData(lines.map((line, i) => numbered(start + i, ':', line)).join('\n'));
    const text = element('related_code', { path, is: `${kind} of ${symbol}` }, body);
    if (shown || text.length > left) continue;
    left -= text.length;
    taken.push(excerpt);
    texts.push(text);
  }
  return paragraphs(...texts);
}

/** The text that every reviewer of a batch, and its verifier, reads before its own task. */
export function renderBatch(parts: Part[], { intent, fileList, guidance, related }: Surroundings): string {
  const paths = unique(parts.map((part) => part.file.path));
  const notes = unique(paths.flatMap((path) => languageOf(path) ?? [])).map(
    (language) => LANGUAGE_NOTES[language],
  );
  return paragraphs(
    guidance.render(paths),
    element('language_notes', {}, notes.join('\n')),
    intent,
    fileList,
    renderRelated(parts, related),
    ...parts.map(renderPart),
  );
}
