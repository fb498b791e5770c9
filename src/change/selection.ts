import { unique } from '../common/lists';
import { hidingAttributes } from './attributes';
import { addedLines, type ChangedFile, type Skip } from './change';
import { LIMITS } from './limits';
import { lastMatch } from './patterns';
import { type GitSnapshot, isRegular } from './snapshot';

const LOCK_FILES = new Set(
  `package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock Cargo.lock
   go.sum go.work.sum poetry.lock Pipfile.lock uv.lock pdm.lock pixi.lock Gemfile.lock composer.lock
   packages.lock.json gradle.lockfile Podfile.lock Package.resolved pubspec.lock mix.lock flake.lock
   .terraform.lock.hcl`.split(/\s+/),
);
const BUILD_OUTPUT = /(^|\/)dist\/|\.min\.(js|css)$|\.(js|mjs|cjs|css|ts)\.map$/;
const DEPENDENCIES = /(^|\/)node_modules\/|^vendor\//;
/** GitHub runs a workflow whatever it is called, `pnpm-lock.yaml` included. */
const WORKFLOWS = '.github/workflows/';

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

export type RuleFor = (path: string, mode?: string) => IgnoreRule | undefined;

function builtInReason(path: string, mode: string): string | undefined {
  // A link or a submodule is one line, and changes what code runs.
  if (!isRegular(mode) || path.startsWith(WORKFLOWS)) return undefined;
  if (LOCK_FILES.has(path.slice(path.lastIndexOf('/') + 1))) return 'lock file';
  if (DEPENDENCIES.test(path)) return 'vendored dependency';
  return BUILD_OUTPUT.test(path) ? 'build output' : undefined;
}

export async function ignoreRules(paths: string[], { ignore, trusted }: Selection): Promise<RuleFor> {
  const attributes = trusted && (await hidingAttributes(trusted, unique(paths)));
  const configured = lastMatch(ignore);
  return (path, mode = '100644') => {
    const match = configured(path);
    if (match?.negated) return undefined;
    if (match) return { status: 'ignored', reason: `ignore pattern ${match.pattern}`, checked: false };
    const attribute = attributes?.get(path);
    const reason =
      builtInReason(path, mode) ?? (attribute && `${attribute} in the base branch's .gitattributes`);
    return reason ? { status: 'ignored', reason, checked: true } : undefined;
  };
}

export function unreviewed(cause: string): Skip {
  return {
    status: 'unreviewed',
    reason: `${cause}; add it to \`ignore\` on the base branch if it needs no review`,
  };
}

const LINE_LIMIT = `${LIMITS.lineChars.toLocaleString('en-US')} characters`;

/** An added line must be read whole. A deleted one only gets a note, or it could never be removed. */
export function checkLineLengths(file: ChangedFile): void {
  const isLong = (text = ''): boolean => text.length > LIMITS.lineChars;
  const line = addedLines(file).find((number) => isLong(file.after[number - 1]));
  if (line !== undefined) file.skip ??= unreviewed(`line ${line} is longer than ${LINE_LIMIT}`);
  const deleted = file.edits.some(({ oldStart, oldCount }) =>
    file.before.slice(oldStart - 1, oldStart - 1 + oldCount).some(isLong),
  );
  if (deleted) file.notes.push(`deleted lines are shown up to ${LINE_LIMIT}`);
}
