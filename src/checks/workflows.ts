import type { FileText } from './file-text';

// With no value on its line, `run:` is a job's name or the `defaults` block.
const SCRIPT_KEY = /^([ \t-]*)(?:run|script):[ \t]+[^\s#]/;
const EXPRESSION = /\$\{\{([^{}]{0,300})\}\}/g;
// Text that an outsider writes. Numbers, ids and commit hashes cannot carry a command.
const EVENT_TEXT =
  /\bgithub\.(?:head_ref|event\.[\w.*[\]]{0,80}?\b(?:title|body|message|page_name|head_branch|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))\b/;
/** These give `true` or `false`, whatever the text. */
const TEST = /\b(?:contains|startsWith|endsWith)\([^()]*\)|[\w.]+ *[=!]= *(?:'[^']*'|[\w.]+)/gi;

/** Added lines of a `run` or `script` value into which the runner pastes text from the event. */
export function injectedLines(source: FileText): number[] {
  const found: number[] = [];
  let keyColumn: number | undefined;
  for (const [index, text] of source.file.after.entries()) {
    const indent = text?.search(/\S/) ?? 0;
    if (indent < 0) continue;
    if (keyColumn !== undefined && indent <= keyColumn) keyColumn = undefined;
    if (text === undefined) continue;
    keyColumn ??= SCRIPT_KEY.exec(text)?.[1]?.length;
    // A comment in a script counts: the text is pasted first, and can hold a line break.
    if (keyColumn !== undefined && source.isAdded(index + 1) && pastesEventText(text)) found.push(index + 1);
  }
  return found;
}

function pastesEventText(text: string): boolean {
  return [...text.matchAll(EXPRESSION)].some(
    ([, expression = '']) => EVENT_TEXT.test(expression) && EVENT_TEXT.test(expression.replace(TEST, '')),
  );
}
