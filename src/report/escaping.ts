import { oneLine, showInvisible } from '../common/words';

const ZERO_WIDTH = '\u200b';
/** GitHub draws a block in one of these languages and does not show its text. */
const DRAWN = /^(math|mermaid|stl|geojson|topojson)$/;
const CODE_SPAN = /(?<!`)`([^`]+)`(?!`)/;

function asCode(text: string): string {
  return (
    showInvisible(text)
      // Tools that look for our markers read the raw comment, where code is not escaped.
      .replace(/(<!--\s*ai)(-review)/g, `$1${ZERO_WIDTH}$2`)
      // GitHub's parser counts backticks only so far, and a fence that outgrows that holds nothing in.
      .replace(/`{32}(?=`)/g, `$&${ZERO_WIDTH}`)
  );
}

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** GitHub finds mentions, references and addresses after it has parsed escapes, so only a character breaks them. */
function unlinked(text: string): string {
  return showInvisible(text)
    .replace(/[\n\t]/g, (char) => (char === '\n' ? '\\n' : ' '))
    .replace(/@(?=\S)|#(?=\d)|\bgh(?=-\d)|www(?=\.)|:(?=\/\/|[\w+-]+:)/gi, `$&${ZERO_WIDTH}`);
}

function withEntities(text: string): string {
  return text.replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char]!);
}

/** Text that shows as written: it pings nobody, links nowhere and starts no markup. */
export function literal(text: string): string {
  return withEntities(unlinked(text))
    .replace(/[\\`*[\]|~$]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, '\\$&')
    .replace(/^( *)([-+=#:])/, '$1\\$2')
    .replace(/^( *\d+)([.)])(?= |$)/, '$1\\$2');
}

export function inlineCode(text: string): string {
  const code = asCode(text).replaceAll('\n', '\\n') || ' ';
  const fence = fenceFor(code, 1);
  const pad = /^[` ]|[` ]$/.test(code) && code.trim() ? ' ' : '';
  return `${fence}${pad}${code}${pad}${fence}`;
}

/** One line of untrusted prose. Only its `code spans` keep their meaning. */
export function prose(text: string): string {
  return oneLine(text)
    .split(CODE_SPAN)
    .map((piece, i) => (i % 2 === 1 ? inlineCode(piece) : literal(piece)))
    .join('');
}

/** `literal` for the summary of a fold, where HTML is parsed and Markdown is not. */
export function htmlLiteral(text: string): string {
  // A pair of dollar signs would be drawn as a formula, and a backslash escapes nothing here.
  return withEntities(unlinked(asCode(text))).replaceAll('$', '<span>$</span>');
}

/** `prose` for the summary of a fold. */
export function htmlProse(text: string): string {
  return oneLine(text)
    .split(CODE_SPAN)
    .map((piece, i) => (i % 2 === 1 ? `<code>${withEntities(asCode(piece))}</code>` : htmlLiteral(piece)))
    .join('');
}

export function codeBlock(text: string, language = ''): string {
  const code = asCode(text);
  const fence = fenceFor(code, 3);
  return `${fence}${DRAWN.test(language) ? '' : language}\n${code}\n${fence}`;
}

/** `summary` is our own text, or has been through `htmlLiteral` or `htmlProse`. */
export function folded(summary: string, body: string): string {
  return body && `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** For a runner's log or a terminal. The runner obeys `::` at the start of a line and `##[` anywhere in one. */
export function harmless(text: string): string {
  return showInvisible(text)
    .replace(/^([^\S\n]*):(?=:)/gm, `$1:${ZERO_WIDTH}`)
    .replaceAll('##[', `##${ZERO_WIDTH}[`);
}
