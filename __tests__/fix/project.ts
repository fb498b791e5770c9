import { findings, json } from '../support/anthropic/replies';
import { firstOf, type Script } from '../support/anthropic/scripts';

export const code = (body: string) => `exports.mean = (total, count) => {\n  ${body}\n};\n`;
export const BROKEN = 'return total / 0;';
export const RIGHT = 'return total / count;';
export const FLAW = { path: 'mean.js', quote: BROKEN, title: 'Divides by zero' };
export const TEST = `require('node:assert').equal(require('../mean.js').mean(6, 3), 2);\n`;
/** One reviewer and one pass keep each review to a call or two. */
export const CONFIG = 'depth: quick\nreviewers: { style: false, security: false }\n';

export const replace = (old_text: string, new_text: string, path = 'mean.js') => ({
  path,
  old_text,
  new_text,
});
export const isFixer = ({ text }) => text.includes('<fixer>');
export const isCheck = ({ text }) => text.includes('<fix_check>');

/** Reports each flaw for as long as a line that the change adds holds it. */
export function reviewer(...flaws): Script {
  return ({ role, text }) => {
    const added = text.split('\n').filter((line) => /^\d+\+/.test(line));
    if (role === 'logic')
      return findings(...flaws.filter(({ quote }) => added.some((line) => line.includes(quote))));
  };
}

/** Gives the lists of edits one by one, and the last from then on. */
export function fixer(...answers): Script {
  return (request) => {
    if (isFixer(request))
      return json({
        summary: 'Divides by `count`.',
        edits: answers.length > 1 ? answers.shift() : answers[0],
      });
  };
}

export const fixing = (...answers) => firstOf(fixer(...answers), reviewer(FLAW));
