import type { ChangedFile } from '../../change/change';
import { groupBy } from '../../common/lists';
import { type Language, languageOf } from '../../syntax/languages';
import { type Block, isCallable } from './block';
import { lineBefore, touches } from './edits';
import { lineAt, type Outline, outlineOf } from './outline';

const MAX_COMPLEXITY = 10;
const MAX_NESTING = 4;

interface Complexity {
  complexity: number;
  nesting: number;
}

const { raw } = String;
const keywords = (list: string): string => raw`(?<![\w$.@]|->|::)(?:${list})(?![\w$?]|:(?!:))`;
const LOGIC = raw`&&|\|\|`;
/** Spaces tell `a ? b : c` from an optional or nullable type, and from Java's wildcard. */
const TERNARY = raw`(?<=\s)\?(?=[\s:])(?! extends | super )`;
const decisions = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'g');

const DECISIONS: Record<Language, RegExp> = {
  javascript: decisions(keywords('if|for|while|case|catch'), LOGIC, TERNARY, raw`\?\?`),
  python: decisions(
    keywords('if|elif|for|while|and|or'),
    raw`\bexcept\b`,
    raw`(?<=\n[ \t]{1,80})case (?!_:|=)`,
  ),
  go: decisions(keywords('if|for|case'), LOGIC),
  java: decisions(keywords('if|for|while|case|catch'), LOGIC, TERNARY),
  csharp: decisions(keywords('if|for|foreach|while|case|catch'), LOGIC, TERNARY, raw`\?\?`),
  c: decisions(keywords('if|for|while|case|catch'), raw`(?<!auto ?)&&(?<!\w&&(?= ))|\|\|`, TERNARY),
  // `||` also starts a closure, and `&&` a reference. Each arm of a `match` but the last is a decision.
  rust: decisions(keywords('if|for|while|match'), raw`(?<=\s)(?<![(,=]\s|move\s)(?:${LOGIC})(?=\s)`, '=>'),
  ruby: decisions(keywords('if|elsif|unless|while|until|for|when|rescue|and|or'), LOGIC, TERNARY),
  php: decisions(keywords('if|elseif|for|foreach|while|case|catch|and|or'), LOGIC, TERNARY, raw`\?\?`),
  // An arm of Kotlin's `when` looks like a lambda, so the whole counts once.
  kotlin: decisions(keywords('if|for|while|when|catch'), LOGIC, raw`\?:`),
  swift: decisions(
    keywords('if|guard|for|while|catch'),
    raw`(?<=\n[ \t]{0,80})case `,
    LOGIC,
    TERNARY,
    raw`\?\?`,
  ),
  scala: decisions(keywords('if|for|while'), raw`\bcase (?!class|object|_ =>)`, LOGIC),
  dart: decisions(keywords('if|for|while|case|catch'), LOGIC, TERNARY, raw`\?\?`),
};

/** A sentence for each function that this change takes past a limit. One that was already past it is left out. */
export function complexityFacts(file: ChangedFile): { line: number; text: string }[] {
  if (!languageOf(file.path) || file.edits.length === 0) return [];
  const after = outlineOf(file.path, file.after);
  let earlier: OldFunctions | undefined;

  return after.blocks.flatMap((block) => {
    if (!isCallable(block) || block.open || !touches(file.edits, 'new', block.start, block.end)) return [];
    const now = measure(after, block);
    if (now.complexity <= MAX_COMPLEXITY && now.nesting <= MAX_NESTING) return [];
    earlier ??= new OldFunctions(file, after);
    const old = earlier.versionOf(block);
    if (old?.open) return [];
    const then = old && earlier.measure(old);
    const passed = [
      clause('cyclomatic complexity', then?.complexity, now.complexity, MAX_COMPLEXITY),
      clause('nesting depth', then?.nesting, now.nesting, MAX_NESTING),
    ].filter((text) => text !== undefined);
    if (passed.length === 0) return [];
    const subject = `${old ? 'The' : 'The new'} ${block.name ? `function \`${block.name}\`` : 'anonymous function'}`;
    return [{ line: lineAt(after, block.nameAt), text: `${subject} ${passed.join(' and ')}.` }];
  });
}

function clause(what: string, before: number | undefined, now: number, limit: number): string | undefined {
  if (now <= limit || (before ?? 0) > limit) return undefined;
  const change =
    before === undefined ? `has a ${what} of ${now}` : `goes from a ${what} of ${before} to ${now}`;
  return `${change} (the limit is ${limit})`;
}

/** McCabe's count and the deepest branch or loop. A function inside this one is measured on its own. */
function measure({ code, language }: Outline, block: Block): Complexity {
  const inner: Block[] = [];
  let nesting = 0;
  const pending = block.children.map((child) => ({ child, depth: 0 }));
  for (let item; (item = pending.pop());) {
    if (isCallable(item.child)) {
      inner.push(item.child);
      continue;
    }
    const depth = item.depth + (item.child.kind === 'control' ? 1 : 0);
    nesting = Math.max(nesting, depth);
    for (const child of item.child.children) pending.push({ child, depth });
  }

  let own = '';
  let from = block.body;
  for (const { body, to } of inner.sort((a, b) => a.from - b.from)) {
    own += code.slice(from, Math.max(from, body));
    from = Math.max(from, to);
  }
  own += code.slice(from, block.to);
  const found = (language && own.match(DECISIONS[language])) ?? [];
  const matches = found.filter((text) => text === 'match').length;
  return { complexity: Math.max(1, 1 + found.length - 2 * matches), nesting };
}

/** Finds a function as it was before the change, even when the change renamed or moved it. */
class OldFunctions {
  private readonly outline: Outline;
  private readonly byName: Map<string, Block[]>;
  private readonly byLine: Map<number, Block>;
  private readonly namesNow: Set<string>;
  private readonly measures = new Map<Block, Complexity>();

  constructor(
    private readonly file: ChangedFile,
    private readonly after: Outline,
  ) {
    this.outline = outlineOf(file.path, file.before);
    this.namesNow = new Set(after.blocks.filter(isCallable).map((block) => block.name));
    const functions = this.outline.blocks.filter(isCallable);
    this.byName = groupBy(functions, (block) => keyOf(block, this.outline));
    this.byLine = new Map(functions.map((block) => [lineAt(this.outline, block.nameAt), block]));
  }

  versionOf(block: Block): Block | undefined {
    const line = lineBefore(this.file.edits, lineAt(this.after, block.nameAt));
    const inPlace = this.byLine.get(line);
    if (inPlace?.name === block.name) return inPlace;
    const sameName = this.byName.get(keyOf(block, this.after));
    if (sameName)
      return sameName.reduce((a, b) => (Math.abs(b.start - line) < Math.abs(a.start - line) ? b : a));
    return inPlace && !(inPlace.name && this.namesNow.has(inPlace.name)) ? inPlace : undefined;
  }

  measure(block: Block): Complexity {
    const result = this.measures.get(block) ?? measure(this.outline, block);
    this.measures.set(block, result);
    return result;
  }
}

function keyOf(block: Block, { code }: Outline): string {
  if (block.name) return `${block.owner ?? ''}.${block.name}`;
  return code.slice(block.from, Math.min(block.body, block.from + 200)).replace(/\s/g, '');
}
