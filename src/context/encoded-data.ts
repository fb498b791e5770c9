import { isUtf8 } from 'node:buffer';
import { sha256 } from '../common/digest';
import { count } from '../common/words';

const LEAST = { base64: 1000, path: 200 };
/** Kept at both ends, since a name that touches the run is made of the same characters. */
const END_CHARS = 40;
const PATH_DATA = /(\b(?:d|points|pathData)["']?\s?[=:]\s?\{?\\?["'])([\d\s.,+eMLHVCSQTAZ-]+)(?=\\?["'])/gi;

/** Finds what `shortenEncoded` has put in. */
export const SHORTENED_MARK = /\[… [\d,]+ characters of /;

function cut(run: string, what: string): string {
  // Without the hash, two runs that differ only in the middle would look the same.
  const mark = `[… ${count(run.length - 2 * END_CHARS, 'character')} of ${what} left out, #${sha256(run).slice(0, 4)} …]`;
  return run.slice(0, END_CHARS) + mark + run.slice(-END_CHARS);
}

function cutBase64(run: string): string {
  if (run.length < LEAST.base64) return run;
  const isHex = !/[^\da-fx]/i.test(run);
  const start = Buffer.from(run.slice(0, 400), isHex ? 'hex' : 'base64');
  // Text may be a script, which a reviewer should wonder about.
  const holdsText = start.length > 0 && isUtf8(start) && !start.some((byte) => byte < 9);
  return cut(run, `${isHex ? 'hex' : 'base64'}${holdsText ? ' that encodes text' : ''}`);
}

/** Cuts the middle out of runs that nobody can read. None can hold a bracket, a quote or a command. */
export function shortenEncoded(line: string): string {
  if (line.length < LEAST.path) return line;
  const short = line.replace(PATH_DATA, (whole, opening: string, data: string) =>
    data.length < LEAST.path || /[a-y]{2}/i.test(data) ? whole : opening + cut(data, 'path data'),
  );
  return short.length < LEAST.base64 ? short : short.replace(/[\w+/-]+/g, cutBase64);
}
