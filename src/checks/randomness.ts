/** Judging more than this says nothing new, and a run can be megabytes long. */
const SAMPLE = 512;

// Short words occur in random text by chance, so they count only between separators or as a phrase.
const PLACEHOLDER_WORDS =
  /example|placeholder|redacted|changeme|replace.?me|notareal|your.?(?:api|key|token|secret|access|own|pass)|(?:key|token|secret|goes).?here|(?:^|[_.-])(?:your|fake|dummy|sample|insert)[_.-]/i;
const LOUD_WORDS =
  /DUMMY|SAMPLE|dummy|sample|FAKE[A-Z_-]?(?:KEY|TOKEN)|fake[_-]?(?:key|token)|(?:test){2}|(?:TEST){2}|deadbeef/;
const FILLER = /x{6}|X{6}|\*{4}|\.{3}/;
const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

/** Whether a value was typed as an example. Each test is far too strict for a generated secret to meet by chance. */
export function isPlaceholder(value: string): boolean {
  const sample = value.slice(0, SAMPLE);
  return (
    PLACEHOLDER_WORDS.test(sample) || LOUD_WORDS.test(sample) || FILLER.test(sample) || isPatterned(sample)
  );
}

/** Repeats and counting: `0000`, `abcabc`, `12345678`, `a1b2c3d4`, `AbCdEfGh`. */
export function isPatterned(value: string): boolean {
  const text = value.slice(0, SAMPLE).toLowerCase();
  if (text.length < 8) return false;
  return countedShare(text, 1) >= 0.7 || countedShare(text, 2) >= 0.7 || repeatsItself(text);
}

function countedShare(text: string, stride: number): number {
  let counted = 0;
  for (let i = stride; i < text.length; i++) {
    const step = text.charCodeAt(i) - text.charCodeAt(i - stride);
    if (Math.abs(step) <= 1) counted++;
  }
  return counted / (text.length - stride);
}

function repeatsItself(text: string): boolean {
  const pieces = new Set<string>();
  for (let i = 0; i + 4 <= text.length; i++) pieces.add(text.slice(i, i + 4));
  return pieces.size <= (text.length - 3) / 2;
}

/** Names and phrases are made of pronounceable words; generated text changes between cases and digits all the time. */
export function isWordy(value: string): boolean {
  const pieces = value.slice(0, SAMPLE).match(WORD) ?? [];
  let total = 0;
  let spoken = 0;
  for (const piece of pieces) {
    total += piece.length;
    if (isPronounceable(piece)) spoken += piece.length;
  }
  const hasDigits = /\d/.test(value.slice(0, SAMPLE));
  return spoken >= total * 0.7 && total >= pieces.length * (hasDigits ? 3.8 : 3.2);
}

function isPronounceable(piece: string): boolean {
  if (piece.length < 2 || /[^aeiouy]{5}/i.test(piece)) return false;
  return piece.replace(/[^aeiouy]/gi, '').length >= piece.length / 6;
}

/**
 * Wordy, and in the letters of English. One random string of letters in a hundred is wordy,
 * which is too many where the answer decides whether a secret is seen.
 */
export function isPhrase(value: string): boolean {
  const letters = value.slice(0, SAMPLE).replace(/[^a-z]/gi, '');
  const share = (pattern: RegExp): number => (letters.match(pattern)?.length ?? 0) / letters.length;
  return share(/[etaoinsrlcdupmh]/gi) >= 0.7 && share(/[jqxz]/gi) <= 0.07 && isWordy(value);
}

export function looksGenerated(value: string): boolean {
  return !isPhrase(value) && !isPlaceholder(value);
}

export function fromBase64(value: string): string {
  return Buffer.from(value, 'base64').toString('latin1');
}

/** Base64 of a script is code, and the reviewers must see it. No key decodes to text like this. */
export function isEncodedCode(value: string): boolean {
  const decoded = fromBase64(value.slice(0, SAMPLE));
  return (
    /^[\t\n\r -~]{12,}$/.test(decoded) && !/^\s*[{-]/.test(decoded) && /[a-z_]{3}\(|\w [-|/]|; /.test(decoded)
  );
}
