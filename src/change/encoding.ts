import { isUtf8 } from 'node:buffer';

const SAMPLE_BYTES = 8000;
/** Real UTF-16 has no such run: its high bytes are seldom printable, but for kana (`0`) and box drawing (`%`). */
const PLAIN_RUN = /[\t\n -$&-/1-~]{32}/;

/** UTF-16 by its byte-order mark, or by the zero in every second byte that ASCII text leaves. */
export function utf16Of(bytes: Buffer): 'le' | 'be' | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  // A mark and one zero in front of a script would else turn it into unreadable characters.
  if (PLAIN_RUN.test(bytes.toString('latin1'))) return undefined;
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'be';
  let even = 0;
  let odd = 0;
  sample.forEach((byte, i) => byte === 0 && (i % 2 === 0 ? even++ : odd++));
  if (even === 0 && odd > sample.length * 0.4) return 'le';
  return odd === 0 && even > sample.length * 0.4 ? 'be' : undefined;
}

function looksBinary(text: string): boolean {
  if (!text.includes('\0')) return false;
  const sample = text.slice(0, SAMPLE_BYTES);
  // Git calls a file binary at its first NUL, which would let one byte hide a source file.
  // eslint-disable-next-line no-control-regex
  const odd = sample.match(/[\x00-\x08\x0e-\x1a\x1c-\x1f\x80-\x9f\ufffd]/g)?.length ?? 0;
  return odd > sample.length * 0.1;
}

/** UTF-8, UTF-16 or Latin-1 text without its byte-order mark; `undefined` for binary data. */
export function decodeText(bytes: Buffer): string | undefined {
  const order = utf16Of(bytes);
  let text = order
    ? (order === 'le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le')
    : bytes.toString();
  // One stray byte in UTF-8 must not garble the rest, so Latin-1 is chosen only where nothing else decoded.
  if (!order && !isUtf8(bytes) && !/[\u0080-\ufffc]/.test(text)) text = bytes.toString('latin1');
  return looksBinary(text) ? undefined : text.replace(/^\ufeff/, '');
}

/** Git stores a path as bytes, which need not be UTF-8. */
export function decodePath(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** The fields of a `-z` listing. */
export function splitFields(listing: Buffer): string[] {
  const fields = isUtf8(listing)
    ? listing.toString().split('\0')
    : listing
        .toString('latin1')
        .split('\0')
        .map((field) => decodePath(Buffer.from(field, 'latin1')));
  return fields.slice(0, -1);
}
