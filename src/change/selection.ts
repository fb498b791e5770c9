import { isUtf8 } from 'node:buffer';
import { hidingAttributes } from './attributes';
import { addedLines, type ChangedFile, type Skip } from './change';
import { LIMITS } from './limits';
import { lastMatch } from './patterns';
import type { GitSnapshot } from './snapshot';

const LOCK_FILES = new Set(
  `package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock Cargo.lock
   go.sum go.work.sum poetry.lock Pipfile.lock uv.lock pdm.lock pixi.lock Gemfile.lock composer.lock
   packages.lock.json gradle.lockfile Podfile.lock Package.resolved pubspec.lock mix.lock flake.lock
   .terraform.lock.hcl`.split(/\s+/),
);
const BUILD_OUTPUT = /(^|\/)dist\/|\.min\.(js|css)$|\.(js|mjs|cjs|css|ts)\.map$/;
const DEPENDENCIES = /(^|\/)node_modules\/|^vendor\//;
const ASSET =
  /\.(a?png|jpe?g|gif|webp|avif|heic|bmp|ico|icns|tiff?|psd|woff2?|[ot]tf|ttc|eot|mp[34]|m4[av]|wav|og[gv]|opus|flac|aac|webm|mov|avi|mkv|pdf|glb)$/i;

export interface Selection {
  /** The `ignore` key of the config. */
  ignore: readonly string[];
  /** The commit whose attributes count: the tip of the base branch. */
  trusted?: GitSnapshot;
}

export interface IgnoreRule extends Skip {
  /** Whether the exact built-in rules still read the file. Only the team's own patterns turn them off. */
  checked: boolean;
}

type Named = Pick<ChangedFile, 'path' | 'oldPath'>;

function builtInReason(path: string): string | undefined {
  if (LOCK_FILES.has(path.slice(path.lastIndexOf('/') + 1))) return 'lock file';
  if (DEPENDENCIES.test(path)) return 'vendored dependency';
  return BUILD_OUTPUT.test(path) ? 'build output' : undefined;
}

export async function ignoreRules(
  files: Named[],
  { ignore, trusted }: Selection,
): Promise<(path: string) => IgnoreRule | undefined> {
  const paths = [...new Set(files.flatMap((file) => [file.path, file.oldPath]))];
  const attributes = trusted && (await hidingAttributes(trusted, paths));
  const configured = lastMatch(ignore);
  return (path) => {
    const match = configured(path);
    if (match?.negated) return undefined;
    if (match) return { status: 'ignored', reason: `ignore pattern ${match.pattern}`, checked: false };
    const attribute = attributes?.get(path);
    const reason = builtInReason(path) ?? (attribute && `${attribute} in the base branch's .gitattributes`);
    return reason ? { status: 'ignored', reason, checked: true } : undefined;
  };
}

/** A name alone makes no asset: source saved as `logo.png` is still read. */
export function isAsset(path: string, bytes?: Buffer): boolean {
  if (!ASSET.test(path)) return false;
  return !bytes || bytes.includes(0) || !isUtf8(bytes) || bytes.toString('latin1', 0, 5) === '%PDF-';
}

export const ASSET_SKIP: Skip = { status: 'ignored', reason: 'binary asset' };

export function unreviewed(cause: string): Skip {
  return {
    status: 'unreviewed',
    reason: `${cause}; add it to \`ignore\` on the base branch if it needs no review`,
  };
}

export function overlongLine(file: ChangedFile): Skip | undefined {
  const line = addedLines(file).find((number) => (file.after[number - 1]?.length ?? 0) > LIMITS.lineChars);
  if (line === undefined) return undefined;
  return unreviewed(`line ${line} is longer than ${LIMITS.lineChars.toLocaleString('en-US')} characters`);
}
