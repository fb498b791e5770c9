import type { Brief } from './brief';

export const uiCopy: Brief = {
  brief: `List every text for the product's users that this change adds, rewords or removes, so that a writer need not read the diff: labels, headings, buttons, placeholders, messages, emails, accessibility text and source-language translation entries. This is an inventory, so a text belongs in it even when nothing is wrong with it.
Give one finding for each text, in this form and not the usual one: category other, confidence 1 when users certainly see it. The title says where it appears and differs from every other title. The explanation reads: Before: "…" After: "…", with (none) for a missing side, and then a sentence only if the new text has a typo or a broken placeholder. Quote the new line, or the deleted one for a removal. Leave the suggestion empty.`,
  avoid: [
    'Logs, comments, identifiers, test data and errors that only developers see.',
    'Text that moved or was reformatted but reads the same.',
  ],
  remit:
    'An inventory, not a list of defects: confirm an entry when users see the text and its before and after are accurate.',
};
