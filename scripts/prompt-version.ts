// Writes the hash of the built-in prompts into the source. `npm run bundle` runs it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { sha256 } from '../src/common/digest';

const TARGET = join('review', 'prompts', 'version.ts');

/** Strings alone, so that a new comment or import does not make every open pull request be read again. */
function stringsIn(node: ts.Node): string[] {
  if (ts.isImportDeclaration(node)) return [];
  const strings = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? [node.text] : [];
  ts.forEachChild(node, (child) => void strings.push(...stringsIn(child)));
  return strings;
}

/** A hash of all text in the folders named `prompts` or `reviewers` below `source`. */
export function promptVersion(source: string): string {
  const strings = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && path !== TARGET)
    .filter((path) => path.split(sep).some((name) => name === 'prompts' || name === 'reviewers'))
    .flatMap((path) =>
      stringsIn(ts.createSourceFile(path, readFileSync(join(source, path), 'utf8'), ts.ScriptTarget.Latest)),
    );
  return sha256(strings.sort()).slice(0, 12);
}

export function writePromptVersion(source: string): void {
  const comment = '/** A hash of the built-in prompts. `npm run bundle` writes this file. */';
  writeFileSync(
    join(source, TARGET),
    `${comment}\nexport const PROMPT_VERSION = '${promptVersion(source)}';\n`,
  );
}
