import type { Lines } from '../../change/change';
import type { Use } from './calls';
import { usesIn } from './calls';
import type { Definition } from './definitions';
import { basesOf, definitionsOf } from './definitions';
import type { Import, Imports } from './imports';
import { importsOf } from './imports';
import type { Outline } from './outline';
import { codeOfLine, outlineOf } from './outline';
import { scopeBlock } from './scopes';

export interface TypeName {
  name: string;
  /** The package or module written before it, as in `http.Client`. */
  from?: string;
}

const { raw } = String;
const TYPE = raw`(?:(?<from>\w{1,60})(?:\.|::))?(?<type>[A-Z]\w{0,80})`;
const GO_TYPE = raw`(?:(?<from>\w{1,60})\.)?(?<type>[A-Za-z]\w{0,80})`;
const VARIABLE = raw`\b(?<variable>\w{1,80})`;
const ANNOTATED = new RegExp(
  raw`${VARIABLE}[?!]?: (?:&(?:'\w+ )?(?:mut )?|Optional\[|Arc<|Box<)?${TYPE}`,
  'g',
);
const BUILT = new RegExp(raw`${VARIABLE} = (?:new )?${TYPE}(?:[(<]|\.new\b|::new\b| \{)`, 'g');
const DECLARED = new RegExp(
  raw`\b${TYPE}(?:<[\w\s,.<>?]{0,80}>)?[?*&]? [*&$]?${VARIABLE}(?= ?[;,=:)]| \{| in )`,
  'g',
);
const GO_DECLARED = new RegExp(
  raw`(?:[\t(]|, |var )${VARIABLE} {1,40}\*?${GO_TYPE}(?=[,)[]| {0,40}[\n="])`,
  'g',
);
const GO_BUILT = new RegExp(
  raw`${VARIABLE}(?:, \w+)? :?= &?(?:(?<from>\w{1,60})\.)?(?:[nN]ew(?=\w+\()|(?=\w+\{))(?<type>\w+)`,
  'g',
);

/** One file of code, with what it defines and imports. Each is worked out when first asked for. */
export class Source {
  private definitionsByName?: Map<string, Definition[]>;
  private importList?: Imports;
  private variableTypes?: Map<string, TypeName[]>;
  private wordSet?: Set<string>;

  constructor(
    readonly path: string,
    readonly lines: Lines,
  ) {}

  get outline(): Outline {
    return outlineOf(this.path, this.lines);
  }

  get definitions(): Map<string, Definition[]> {
    return (this.definitionsByName ??= groupBy(
      definitionsOf(this.path, this.outline, this.lines),
      (item) => item.name,
    ));
  }

  get imports(): Imports {
    return (this.importList ??= importsOf(this.outline, this.lines));
  }

  binding(name: string): Import | undefined {
    return this.imports.all.find((item) => item.local === name);
  }

  mentions(word: string): boolean {
    return (this.wordSet ??= new Set(this.outline.code.match(/\w+/g))).has(word);
  }

  /** The uses on a line, without those that import or define a name. */
  uses(line: number): Use[] {
    if (this.imports.lines.has(line)) return [];
    return usesIn(this.outline, line).filter(
      (use) => !this.definitions.get(use.name)?.some((item) => item.line === line) && !this.isPrototype(use),
    );
  }

  /** The type whose method holds the line, and what that type inherits from. */
  typeAt(line: number): { name?: string; bases: string[] } {
    let block = scopeBlock(this.outline, line);
    const name = block?.kind === 'type' ? block.name : (block?.owner ?? block?.within?.owner);
    for (let depth = 0; block && block.kind !== 'type' && depth < 50; depth++) block = block.parent;
    return { name, bases: block?.kind === 'type' ? basesOf(this.outline, block) : [] };
  }

  /** Every type that the file gives a variable or a field of this name. */
  typesOf(variable: string): TypeName[] {
    if (!this.variableTypes) {
      const { code, language } = this.outline;
      const patterns = language === 'go' ? [GO_DECLARED, GO_BUILT] : [ANNOTATED, BUILT, DECLARED];
      const found = patterns.flatMap((pattern) =>
        Array.from(code.matchAll(pattern), ({ groups }) => ({
          variable: groups?.variable ?? '',
          name: groups?.type ?? '',
          from: groups?.from,
        })),
      );
      this.variableTypes = groupBy(found, (item) => item.variable);
    }
    return this.variableTypes.get(variable) ?? [];
  }

  /** A declaration with no body, in a header or an interface, reads like a call. */
  private isPrototype({ name, qualifier, line }: Use): boolean {
    const kind = scopeBlock(this.outline, line)?.kind;
    if (qualifier || kind === 'function' || kind === 'callback' || kind === 'suite') return false;
    const { language } = this.outline;
    if (language === 'python' || language === 'ruby') return false;
    const text = codeOfLine(this.outline, line);
    const before = text.slice(0, text.indexOf(name));
    return !/[=(]/.test(before) && (kind === 'type' || language === 'c' || /\bfunction /.test(before));
  }
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
