import { posix } from 'node:path';
import type { Change, ChangedFile, Lines } from '../../change/change';
import { foldersAbove } from '../../common/folders';

interface Manifest {
  name: RegExp;
  locks: string[];
  /** The text that the lock file is made from. */
  dependencies(lines: string[]): string;
}

/** The lines without their comments, layout and order. */
function normalize(lines: string[]): string {
  return lines
    .map((text) => text.replace(/(^|\s)#.*/, '').replace(/[\s,]/g, ''))
    .filter(Boolean)
    .sort()
    .join('\n');
}

/** @param header Matches the start of any section. `wanted` says which ones list dependencies. */
function inSections(header: RegExp, wanted: RegExp): Manifest['dependencies'] {
  return (lines) => {
    let inside = false;
    return normalize(lines.filter((text) => (inside = header.test(text) ? wanted.test(text) : inside)));
  };
}

function matching(line: RegExp): Manifest['dependencies'] {
  return (lines) => normalize(lines.filter((text) => line.test(text)));
}

function underKeys(keys: RegExp): Manifest['dependencies'] {
  return (lines) => {
    try {
      const lists = Object.entries(JSON.parse(lines.join('\n')) as object).filter(([key]) => keys.test(key));
      return JSON.stringify(
        lists
          .flatMap(([key, list]) =>
            Object.entries(list as object).map((entry) => JSON.stringify([key, entry])),
          )
          .sort(),
      );
    } catch {
      return '';
    }
  };
}

const TOML_TABLE = /^\s*\[[^,]*\]\s*$/;

const MANIFESTS: Manifest[] = [
  {
    name: /^package\.json$/,
    locks: [
      'package-lock.json',
      'npm-shrinkwrap.json',
      'yarn.lock',
      'pnpm-lock.yaml',
      'bun.lock',
      'bun.lockb',
    ],
    dependencies: underKeys(/^(dev|optional)?dependencies$|^resolutions$/i),
  },
  { name: /^composer\.json$/, locks: ['composer.lock'], dependencies: underKeys(/^require(-dev)?$/) },
  {
    name: /^go\.mod$/,
    locks: ['go.sum'],
    dependencies: (lines) => matching(/\S+ v\d/)(lines.map((text) => text.replace(/^require|\/\/.*/g, ''))),
  },
  { name: /^Cargo\.toml$/, locks: ['Cargo.lock'], dependencies: inSections(TOML_TABLE, /dependencies/) },
  { name: /^Pipfile$/, locks: ['Pipfile.lock'], dependencies: inSections(TOML_TABLE, /packages/) },
  {
    name: /^pyproject\.toml$/,
    locks: ['poetry.lock', 'uv.lock', 'pdm.lock'],
    dependencies: (lines) =>
      inSections(TOML_TABLE, /dependenc/)(lines) + inSections(/^[\w[\]]/, /^dependencies\s*=/)(lines),
  },
  { name: /^pubspec\.yaml$/, locks: ['pubspec.lock'], dependencies: inSections(/^\w/, /dependenc/) },
  { name: /^Gemfile$/, locks: ['Gemfile.lock'], dependencies: matching(/^\s*gem\b/) },
  { name: /^Podfile$/, locks: ['Podfile.lock'], dependencies: matching(/^\s*pod\b/) },
  { name: /^mix\.exs$/, locks: ['mix.lock'], dependencies: matching(/^\s*\{:\w+,/) },
  { name: /^Package\.swift$/, locks: ['Package.resolved'], dependencies: matching(/\.package\(/) },
  { name: /\.[cf]sproj$/, locks: ['packages.lock.json'], dependencies: matching(/<PackageReference\b/) },
];

/** The lock file that a manifest's new dependencies left as it was. A workspace keeps it in a folder above. */
export async function staleLockFile(
  file: ChangedFile,
  { files, snapshot }: Change,
): Promise<string | undefined> {
  const manifest = MANIFESTS.find(({ name }) => name.test(posix.basename(file.path)));
  if (!manifest || file.status === 'deleted') return undefined;
  const dependenciesOf = (lines: Lines): string => manifest.dependencies(lines.map((line) => line ?? ''));
  const after = dependenciesOf(file.after);
  if (!/\w/.test(after) || after === dependenciesOf(file.before)) return undefined;
  const present = new Set(await snapshot.paths());
  const locks = foldersAbove(file.path)
    .map((folder) =>
      manifest.locks.map((name) => posix.join(folder, name)).filter((path) => present.has(path)),
    )
    .find((found) => found.length > 0);
  return files.some(({ path }) => locks?.includes(path)) ? undefined : locks?.[0];
}
