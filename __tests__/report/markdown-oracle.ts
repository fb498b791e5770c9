import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

/** Pieces that mean something to Markdown, to GitHub or to us. */
export const HOSTILE = [
  ...['@team', '@acme/all', '#123', 'acme/shop#1', 'GH-7', ':tada:', '&#64;team', '&commat;x', '\\@team'],
  ...['![x](https://evil.test/x.png)', '[x](https://evil.test)', '[x]: https://evil.test', '[^1]', '[!NOTE]'],
  ...['https://evil.test', 'WWW.evil.test', 'a@evil.test', '<https://evil.test>', '<img src=x>', '<h1>'],
  ...[
    '</details>',
    '<details>',
    '</sub>',
    '<!--',
    '-->',
    '<!-- ai-review:summary',
    '<!--ai-review:memory x -->',
  ],
  ...[
    '`',
    '``',
    '```',
    '`'.repeat(300),
    '~~~',
    '~~',
    '**',
    '*',
    '_',
    '__',
    '$$',
    '$',
    '|',
    '|-|',
    '\\',
    '&',
    '!',
  ],
  ...[
    '# ',
    '> ',
    '- ',
    '+ ',
    '1. ',
    '1)',
    '- [ ] ',
    '---',
    '===',
    ':-',
    '[',
    ']',
    '(',
    ')',
    '<',
    '>',
    '@',
    '#',
  ],
  ...[
    '\n',
    '\n\n',
    '\r',
    '\t',
    ' ',
    '    ',
    '\0',
    '\u2028',
    '\u202e',
    '\u00a0',
    '\ud800',
    '😀',
    'a',
    '1',
    'www',
    '.',
  ],
];

const OURS = /^(h2|h3|p|br|ul|li|strong|blockquote|details|summary|sub|span|a|table|thead|tbody|tr|th|td)$/;

export function toHtml(markdown: string) {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

/** All in a rendered comment that would ping, load, link elsewhere or upset the layout. */
export function liveMarkup(markdown: string, repositoryUrl: string) {
  const html = toHtml(markdown).replace(/<pre><code[^>]*>[^<]*<\/code><\/pre>|<code>[^<]*<\/code>/g, ' ');
  const problems: string[] = [];
  const open: string[] = [];
  for (const [tag, closes, name = ''] of html.matchAll(/<(\/?)([^\s>]*)[^>]*>?/g)) {
    if (!OURS.test(name) || (name === 'a' && !closes && !tag.startsWith(`<a href="${repositoryUrl}/`)))
      problems.push(tag);
    else if (closes && open.pop() !== name) problems.push(`unbalanced ${tag}`);
    else if (!closes && name !== 'br') open.push(name);
  }
  // GitHub finds these in the parsed text, which no Markdown parser does.
  const references = html.replace(/<[^>]*>/g, ' ').match(/@\w|#\d|\bgh-\d|:tada:|:\/\/|www\./gi);
  // Its parser also gives up on a code span of more than 80 backticks.
  const raw = markdown.match(/<!--\s*ai-review|`{81}/g);
  return [...problems, ...open.map((name) => `unclosed ${name}`), ...(references ?? []), ...(raw ?? [])];
}
