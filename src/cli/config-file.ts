import { createReadStream, lstatSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { decodeText } from '../change/encoding';
import { LIMITS } from '../change/limits';
import { messageOf, UsageError } from '../common/errors';
import { CONFIG_PATHS, unreadableConfig } from '../config/load';
import { parseConfig } from '../config/parse';
import type { Config } from '../config/schema';

/** Stops just past the largest patch, so that a device or an endless pipe cannot fill the memory. */
export async function readStream(stream: Readable): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream as AsyncIterable<Buffer>) {
    pieces.push(piece);
    if ((size += piece.length) > LIMITS.changeBytes) break;
  }
  return Buffer.concat(pieces);
}

export async function readUserFile(path: string): Promise<Buffer> {
  try {
    return await readStream(createReadStream(path));
  } catch (error) {
    throw new UsageError(`Could not read ${path} (${messageOf(error).replace(/,.*/s, '')}). Check the path.`);
  }
}

export async function readConfigFile(path: string): Promise<Config> {
  const text = decodeText(await readUserFile(path));
  if (text === undefined) throw new UsageError(`${path} is no text file. Save it as UTF-8.`);
  return parseConfig(text, path);
}

function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

export function findConfigFile(root: string): string | undefined {
  return CONFIG_PATHS.map((path) => join(root, path)).find(entryAt);
}

/** A file that `findConfigFile` found, read as a review would read it once committed. */
export async function readFoundConfig(path: string): Promise<Config> {
  if (!entryAt(path)?.isFile()) throw unreadableConfig(path);
  return readConfigFile(path);
}
