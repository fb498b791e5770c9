export type Language = 'js' | 'python' | 'go' | 'java' | 'csharp' | 'ruby' | 'php' | 'c' | 'rust';

const EXTENSIONS: Record<Language, string> = {
  js: 'js jsx mjs cjs ts tsx mts cts vue svelte',
  python: 'py pyw',
  go: 'go',
  java: 'java',
  csharp: 'cs',
  ruby: 'rb rake',
  php: 'php phtml',
  c: 'c h cc cpp cxx hh hpp m mm',
  rust: 'rs',
};
const LANGUAGES = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, list]) =>
    list.split(' ').map((ext) => [ext, language as Language]),
  ),
);

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}

export function isProse(path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (/^(?:CMakeLists|requirements.*|constraints)\.txt$/i.test(name)) return false;
  return (
    /\.(?:md|markdown|mdx|mdc|rst|adoc|asciidoc|org|txt|tex|rdoc|pod)$/i.test(name) ||
    /^(?:README|CHANGELOG|CHANGES|NEWS|AUTHORS|CONTRIBUTORS|LICENSE|NOTICE|\.mailmap)$/.test(name)
  );
}

export function isWorkflow(path: string): boolean {
  return /(?:^|\/)(?:\.github\/workflows\/[^/]+|action)\.ya?ml$/.test(path);
}
