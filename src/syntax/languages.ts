import { posix } from 'node:path';

export type Language = 'javascript' | 'python' | 'go' | 'java' | 'csharp' | 'c' | 'rust' | 'ruby' | 'php';

export const EXTENSIONS: Record<Language, string[]> = {
  javascript: ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'svelte', 'vue'],
  python: ['py', 'pyi'],
  go: ['go'],
  java: ['java'],
  csharp: ['cs'],
  c: ['c', 'h', 'cc', 'cpp', 'cxx', 'hh', 'hpp', 'hxx'],
  rust: ['rs'],
  ruby: ['rb', 'rake', 'gemspec'],
  php: ['php'],
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, extensions]) =>
    extensions.map((extension) => [extension, language as Language] as const),
  ),
);

const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|testdata|[^/]*\.(?:Unit|Integration)?Tests?)\//;
const TEST_PREFIX = /^tests?[_-]/;
const TEST_SUFFIX = /[._-](?:tests?|spec|unittest|e2e-spec|cy)$/;
/** Only where files are named for classes. `Spec` is left out: `PodSpec.java` is no test. */
const TEST_CLASS = /(?<=[A-Za-z\d])(?:Tests?|TestCase)$|(?<=[a-z\d])IT$/;
const CLASS_FILES: (Language | undefined)[] = ['java', 'csharp', 'php', 'c'];

export function languageOf(path: string): Language | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (name === 'Rakefile' || name === 'Gemfile') return 'ruby';
  const dot = name.lastIndexOf('.');
  return dot < 0 ? undefined : BY_EXTENSION.get(name.slice(dot + 1).toLowerCase());
}

/** A component holds its code in `<script>` elements, with markup around them. */
export function isComponent(path: string): boolean {
  return /\.(?:svelte|vue)$/i.test(path);
}

export function isTest(path: string): boolean {
  // Asked of every path in the repository, so most must be turned away quickly.
  if (!/test|spec|e2e|cy\.|it\./i.test(path)) return false;
  if (TEST_FOLDER.test(path)) return true;
  const language = languageOf(path);
  if (!language) return false;
  const { name } = posix.parse(path);
  if (language === 'go') return name.endsWith('_test');
  return /^(?:tests?|conftest)$/.test(name) || withoutTestMark(path) !== name;
}

/** The base name that a source and its test share, in lower case. */
export function subjectOf(path: string): string {
  return withoutTestMark(path).toLowerCase();
}

function withoutTestMark(path: string): string {
  const { name } = posix.parse(path);
  const bare = name.replace(TEST_SUFFIX, '').replace(TEST_PREFIX, '');
  return (CLASS_FILES.includes(languageOf(path)) ? bare.replace(TEST_CLASS, '') : bare) || name;
}
