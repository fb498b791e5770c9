import type { ChangedFile } from '../../change/change';
import { groupBy } from '../../common/lists';
import { isTest, languageOf, subjectOf } from '../../syntax/languages';
import type { Definition } from './definitions';
import { touches } from './edits';
import { type Excerpt, useExcerpt, withoutOverlaps } from './excerpt';
import { closeness, NONE } from './links';
import { lineAt } from './outline';
import type { Repository } from './repository';
import { scopeBlock } from './scopes';
import type { SourceFile } from './source-file';
import type { Use } from './uses';

const MAX_TEST_FILES = 2;
const MAX_FUNCTIONS = 10;
const MAX_MENTIONS = 50;
const MAX_CASES = 2;

/** Finds the test cases that call what a change edited. */
export class Tests {
  private readonly bySubject: Map<string, string[]>;

  constructor(private readonly repository: Repository) {
    this.bySubject = groupBy(repository.paths.filter(isTest), keyOf);
  }

  async excerpts(file: ChangedFile, source: SourceFile): Promise<Excerpt[]> {
    if (isTest(file.path) || file.status === 'added') return [];
    const edited = [...source.definitions.values()]
      .flat()
      .filter(
        (item) => item.signature !== '' && !item.localTo && touches(file.edits, 'new', item.start, item.end),
      )
      .slice(0, MAX_FUNCTIONS);
    if (edited.length === 0) return [];

    const paths = (this.bySubject.get(keyOf(file.path)) ?? [])
      .map((path) => ({ path, score: closeness(file.path, path) + sharedFolders(file.path, path) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_TEST_FILES)
      .map(({ path }) => path);
    if (this.repository.changed.has(paths[0] ?? '')) return [];
    const tests = await this.repository.read(paths.filter((path) => !this.repository.changed.has(path)));
    const places = tests.map((test) => ({ test, from: 0 }));
    // Rust keeps its unit tests at the end of the file they test.
    const inline = source.outline.language === 'rust' ? source.outline.code.indexOf('#[cfg(test)]') : -1;
    if (inline >= 0 && !touches(file.edits, 'new', lineAt(source.outline, inline), Infinity)) {
      places.unshift({ test: source, from: inline });
    }

    const cases = edited.flatMap(
      (item) => places.map(({ test, from }) => this.bestCase(test, from, item)).find(Boolean) ?? [],
    );
    return withoutOverlaps(cases).slice(0, MAX_CASES);
  }

  /** The case that is named for the function, else the first to call it. */
  private bestCase(test: SourceFile, from: number, definition: Definition): Excerpt | undefined {
    const { name } = definition;
    const { outline } = test;
    const calls: Use[] = [];
    for (let n = 0, at = from; n < MAX_MENTIONS && (at = outline.code.indexOf(name, at + 1)) >= 0; n++) {
      const uses = test.uses(lineAt(outline, at));
      calls.push(
        ...uses.filter((use) => use.name === name && use.isCall && this.means(test, use, definition)),
      );
    }
    const titled = calls.find(({ line }) => {
      const start = scopeBlock(outline, line)?.start ?? line;
      return start < line && test.lines[start - 1]?.toLowerCase().includes(name.toLowerCase());
    });
    const use = titled ?? calls[0];
    return use && useExcerpt('test', name, test, use);
  }

  private means(test: SourceFile, use: Use, definition: Definition): boolean {
    if (this.repository.linker.link(test, use, definition) !== NONE) return true;
    // In the test of a class, a method of that name on a variable of no known type is the class's.
    const isUntyped = use.qualifier !== '' && !test.binding(use.qualifier) && test.typesOf(use).length === 0;
    return isUntyped && !!definition.owner && test.mentions(definition.owner);
  }
}

function keyOf(path: string): string {
  return `${languageOf(path)} ${subjectOf(path)}`;
}

/** A test tree mirrors the source tree: `spec/models/user_spec.rb` is for `app/models/user.rb`. */
function sharedFolders(source: string, test: string): number {
  const folders = new Set(source.split('/').slice(0, -1));
  return test.split('/').filter((folder) => folders.has(folder)).length;
}
