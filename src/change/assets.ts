import { isUtf8 } from 'node:buffer';
import type { Skip } from './change';
import { decodeText } from './encoding';

const NAME =
  /\.(a?png|jpe?g|gif|webp|avif|heic|bmp|ico|icns|tiff?|psd|woff2?|[ot]tf|ttc|eot|mp[34]|m4[av]|wav|og[gv]|opus|flac|aac|webm|mov|avi|mkv|pdf|glb)$/i;
/** Formats that can open with pages of metadata or of one colour, and so pass for text. */
const SIGNATURE =
  /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF|BM.{4}\0{4}|II\*\0|MM\0\*|8BPS|icns|ID3|OggS|fLaC|glTF|.{4}ftyp)/s;

export const ASSET_SKIP: Skip = { status: 'ignored', reason: 'binary asset' };

export function hasAssetName(path: string): boolean {
  return NAME.test(path);
}

/** A name alone makes no asset: source saved as `logo.png` is still read, even with a stray byte in it. */
export function isAsset(path: string, bytes: Buffer): boolean {
  if (!hasAssetName(path)) return false;
  const start = bytes.toString('latin1', 0, 12);
  if (start.startsWith('%PDF-')) return /\.pdf$/i.test(path);
  if (SIGNATURE.test(start) && (bytes.includes(0) || !isUtf8(bytes))) return true;
  return decodeText(bytes) === undefined;
}
