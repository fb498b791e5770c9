import type { Lines } from '../change/change';
import { isKind } from '../syntax/languages';
import type { Hit } from './rules';
import type { FileText } from './file-text';

interface Marker {
  line: number;
  sign: string;
  label: string;
}

const MARKER = /^(?:(<{7}|>{7}|\|{7})(?: ([^]*))?|(={7}))$/;
const FENCE = /^[ \t]*(`{3,}|~{3,})/;
/** Coding tools borrow git's markers for their edit blocks, and banners draw with them. */
const NOT_GIT = /^(?:SEARCH|REPLACE|ORIGINAL|UPDATED)\b|<<<|>>>/;
const GIT_LABEL =
  /^(?:HEAD\b|Updated upstream|Stashed changes|(?:origin|upstream|refs)\/|(?:parent of )?[0-9a-f]{7,64}\b)/;
const BRANCH = /^\w[\w./:@#+-]+$/;

export function conflictHits(source: FileText): Hit[] {
  if (!source.text.includes('<<<<<<<') && !source.text.includes('>>>>>>>')) return [];
  const { path, after } = source.file;
  const prose = isKind(path, 'document');
  return conflicts(markers(after, prose ? exampleLines(path, after) : new Set()))
    .filter((conflict) => isReal(conflict, prose))
    .flatMap((conflict) => {
      const added = conflict.map(({ line }) => line).filter((line) => source.isAdded(line));
      const [line] = added;
      return line === undefined ? [] : [hit(line, added.at(-1) ?? line)];
    });
}

function markers(lines: Lines, examples: Set<number>): Marker[] {
  return lines.flatMap((text, index) => {
    const match = text === undefined || examples.has(index) ? null : MARKER.exec(text);
    return match ? [{ line: index + 1, sign: match[0].charAt(0), label: match[2]?.trim() ?? '' }] : [];
  });
}

/** A separator outside a conflict is an underline, and is dropped. */
function conflicts(all: Marker[]): Marker[][] {
  const groups: Marker[][] = [];
  let open: Marker[] | undefined;
  for (const marker of all) {
    if (marker.sign === '<') groups.push((open = [marker]));
    else if (open) open.push(marker);
    else if (marker.sign === '>') groups.push([marker]);
    if (marker.sign === '>') open = undefined;
  }
  // With no end marker, a separator further down may be anything.
  return groups.map((group) => (group.at(-1)?.sign === '>' ? group : group.slice(0, 1)));
}

function isReal(conflict: Marker[], prose: boolean): boolean {
  if (conflict.some(({ label }) => NOT_GIT.test(label))) return false;
  if (conflict.some(({ sign }) => sign === '=')) return true;
  // What is left of a half-resolved conflict. In prose, seven `>` can also be a deep quotation.
  return conflict.some(({ label }) => GIT_LABEL.test(label) || (!prose && BRANCH.test(label)));
}

/** Indexes of the lines in code blocks. A block that is never closed does not count. */
function exampleLines(path: string, lines: Lines): Set<number> {
  const fenceOf = fenceReader(path);
  const inside = new Set<number>();
  let open: { fence: string; index: number } | undefined;
  for (const [index, text] of lines.entries()) {
    const fence = text === undefined ? undefined : fenceOf(text);
    if (open && (text === undefined || fence?.startsWith(open.fence))) {
      for (let i = open.index; i < index; i++) inside.add(i);
      open = undefined;
    } else if (fence) open ??= { fence, index };
  }
  return inside;
}

function fenceReader(path: string): (line: string) => string | undefined {
  if (/\.(?:adoc|asciidoc|txt)$/i.test(path)) return (line) => /^(-{4,}|\.{4,}|`{3})/.exec(line)?.[1];
  if (/\.org$/i.test(path)) return (line) => (/^#\+(?:begin|end)_/i.test(line) ? '#+' : undefined);
  if (/\.tex$/i.test(path))
    return (line) => (/^\\(?:begin|end)\{(?:verbatim|lstlisting|minted)/.test(line) ? '\\' : undefined);
  // reStructuredText indents its examples, and underlines headings with tildes.
  if (/\.rst$/i.test(path)) return () => undefined;
  return (line) => FENCE.exec(line)?.[1];
}

function hit(line: number, endLine: number): Hit {
  return {
    rule: 'conflict-marker',
    line,
    endLine,
    severity: 'critical',
    title: 'Unresolved merge conflict',
    explanation:
      'A merge left its conflict markers in this file, so whatever reads the file gets them as content. Keep the right lines and delete the markers.',
    identity: '',
  };
}
