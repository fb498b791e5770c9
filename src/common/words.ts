import leven from 'leven';

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en-US')} ${amount === 1 ? one : many}`;
}

export function dollars(amount: number): string {
  return `$${amount.toFixed(amount > 0 && amount < 0.01 ? 4 : 2)}`;
}

/** Never cuts between the halves of a surrogate pair, which both APIs reject. */
export function truncate(text: string, length: number): string {
  return text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** Ends in `…` where it is cut. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${truncate(text, length - 1)}…`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A line of short facts, without those that are empty. */
export function dotted(...facts: (string | false | undefined)[]): string {
  return facts.filter(Boolean).join(' · ');
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Spells out characters that would move a cursor, reorder text or hide from a reader. Keeps tabs and LF. */
export function showInvisible(text: string): string {
  return text.replace(
    // eslint-disable-next-line no-control-regex
    /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\u{e0000}-\u{e007f}]|\p{Surrogate}/gu,
    (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

/** The option that `typed` is most likely a slip for. */
export function nearest(typed: string, options: readonly string[]): string | undefined {
  const word = typed.slice(0, 60).toLowerCase();
  return options
    .map((option) => ({ option, edits: leven(word, option) }))
    .filter(({ option, edits }) => edits <= Math.max(2, option.length / 3))
    .sort((a, b) => a.edits - b.edits)[0]?.option;
}
