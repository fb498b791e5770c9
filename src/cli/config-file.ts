import { lstatSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_PATHS, unreadableConfig } from '../config/load';
import { parseConfig } from '../config/parse';
import type { Config } from '../config/schema';
import { readUserText } from '../config/user-file';
import { stderr } from './console';

export async function readConfigFile(path: string): Promise<Config> {
  return parseConfig(await readUserText(path, (message) => stderr.warn(message)), path);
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
