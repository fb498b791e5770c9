import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '../change/encoding';
import { messageOf, UsageError } from '../common/errors';
import { CONFIG_PATHS } from '../config/load';
import { parseConfig } from '../config/parse';
import type { Config } from '../config/schema';

export async function readUserFile(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    throw new UsageError(`Could not read ${path} (${messageOf(error).replace(/,.*/s, '')}). Check the path.`);
  }
}

export async function readConfigFile(path: string): Promise<Config> {
  const text = decodeText(await readUserFile(path));
  if (text === undefined) throw new UsageError(`${path} is no text file. Save it as UTF-8.`);
  return parseConfig(text, path);
}

export function findConfigFile(root: string): string | undefined {
  return CONFIG_PATHS.map((path) => join(root, path)).find((path) => existsSync(path));
}
