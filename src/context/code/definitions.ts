import type { Edit, Lines, Range, Side } from '../../change/change';
import { groupBy } from '../../common/lists';
import type { Block } from './block';
import { touches } from './edits';
import { lineAt, type Outline, outlineOf } from './outline';
import { listAt } from './uses';

/** Something that code can call. A constructor goes by the name of its class. */
export interface Definition extends Range {
  path: string;
  name: string;
  /** The type that holds it; '' for an object with no name. */
  owner?: string;
  /** The types that its owner extends or implements. */
  bases: string[];
  /** The line of its name. */
  line: number;
  /** All that a caller depends on, free of layout. Empty for a macro, a value or a class. */
  signature: string;
  /** The fewest and the most arguments, in the languages that enforce them. */
  arity?: [number, number];
  /** Called through the name of its class. */
  constructs?: boolean;
  /** A PHP function that only its own namespace reaches without an import. */
  isNamespaced?: boolean;
  /** The lines outside which it cannot be named. */
  localTo?: Range;
}

const MAX_SIGNATURE = 2000;
const CONSTRUCTOR = /^(?:constructor|__init__|initialize|__construct)$/;

/** What a file defines, by name. */
export function definitionsOf(path: string, lines: Lines): Map<string, Definition[]> {
  const outline = outlineOf(path, lines);
  const isNamespaced = outline.language === 'php' && /^namespace /m.test(outline.code);
  const definitions = outline.blocks.flatMap((block): Definition[] => {
    const { parent, start, end } = block;
    if (!isDefinition(block, outline)) return [];
    const isFunction = block.kind === 'function';
    const constructs = isFunction && constructsOwner(block);
    const isMember = parent?.kind === 'type' || parent?.kind === 'data';
    const isExport = parent?.kind === 'data' && parent.name === 'exports';
    const name = constructs ? (block.owner ?? '') : block.name;
    const definition: Definition = {
      path,
      name,
      owner:
        constructs || !isFunction || isExport
          ? undefined
          : (block.owner ?? (isMember ? parent.name : undefined)),
      bases: parent?.kind === 'type' ? basesOf(outline, parent) : [],
      start,
      end,
      line: lineAt(outline, block.nameAt),
      signature: isFunction ? signatureOf(outline, block) : '',
      arity: isFunction ? arityOf(outline, block) : undefined,
      constructs: constructs || block.kind === 'type',
      isNamespaced,
      localTo: isMember ? undefined : wrapperOf(block),
    };
    // `module.exports = function` is called by whatever name its importer picks.
    return name === 'exports' || name === '' ? [] : [definition];
  });
  const macros = outline.language === 'c' ? macrosOf(path, lines) : [];
  return groupBy([...definitions, ...macros], (item) => item.name);
}

/** Whether it is a function that other code can name, and the edits touch it. */
export function isTouchedFunction(item: Definition, edits: Edit[], side: Side): boolean {
  return item.signature !== '' && !item.localTo && touches(edits, side, item.start, item.end);
}

export function basesOf({ code }: Outline, type: Block): string[] {
  const header = code.slice(type.nameAt + type.name.length, Math.min(type.body, type.nameAt + 300));
  // A Ruby module is mixed in from the first lines of the body.
  const mixins = code
    .slice(type.body, type.body + 300)
    .match(/(?<=\n *(?:include|extend|use) (?:\w+::)*)\w+$/gm);
  return [...(header.match(/\b[A-Z]\w*/g) ?? []), ...(mixins ?? [])];
}

function isDefinition(block: Block, { code, language }: Outline): boolean {
  // Nothing calls a C++ destructor by name.
  if (block.kind === 'function') return code[block.nameAt - 1] !== '~';
  if (block.kind === 'type') {
    const isCalled = language !== 'go' && language !== 'rust' && language !== 'c';
    const isOnlyAType = language === 'javascript' && !code.slice(block.from, block.nameAt).endsWith('class ');
    return (
      isCalled &&
      !isOnlyAType &&
      !block.children.some((child) => child.kind === 'function' && constructsOwner(child))
    );
  }
  // A wrapped function, such as `const save = debounce(() => {`.
  const wraps = block.kind === 'data' && block.children.some((child) => child.kind === 'callback');
  return wraps && !block.parent && /^[\w$]+ = [\w$.]+[(<]/.test(code.slice(block.nameAt, block.nameAt + 120));
}

function constructsOwner(block: Block): boolean {
  return block.owner !== undefined && (CONSTRUCTOR.test(block.name) || block.name === block.owner);
}

/** A function inside a module wrapper, such as an IIFE, may still be exported from it. */
function wrapperOf({ within }: Block): Block | undefined {
  return within?.kind === 'suite' ? undefined : within;
}

function signatureOf(outline: Outline, { from, nameAt, body }: Block): string {
  const lineStart = outline.lineStarts[lineAt(outline, nameAt) - 1] ?? 0;
  return outline.code
    .slice(Math.max(from, lineStart), Math.min(body, nameAt + MAX_SIGNATURE))
    .replace(/·+/g, '')
    .replace(/^func \([^)]*\)/, '')
    .replace(/\b(?:function|const|let|var|explicit|final|inline|override|virtual)\b|=>/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\w ]) ?/g, '$1')
    .replace(/,([)}])|=(?=\()/g, '$1')
    .trim();
}

function arityOf({ code, language }: Outline, { nameAt, body }: Block): [number, number] | undefined {
  if (language !== 'go' && language !== 'java' && language !== 'csharp' && language !== 'c') return undefined;
  const open = code.slice(nameAt, Math.min(body, nameAt + MAX_SIGNATURE)).indexOf('(');
  const parameters =
    open < 0 ? undefined : listAt(code, nameAt + open + 1).items?.filter((item) => item !== 'void');
  if (!parameters) return undefined;
  const isVariadic = parameters.some((item) => /\.\.\.|^params /.test(item));
  const required = parameters.filter((item) => !/\.\.\.|^params |^this |=/.test(item)).length;
  // C++ keeps default values in the header, out of sight.
  return [language === 'c' ? 0 : required, isVariadic ? Infinity : parameters.length];
}

function macrosOf(path: string, lines: Lines): Definition[] {
  const macros: Definition[] = [];
  for (let line = 1; line <= lines.length; line++) {
    const name = /^\s*#\s*define\s+(\w+)\(/.exec(lines[line - 1] ?? '')?.[1];
    if (!name) continue;
    const start = line;
    while (lines[line - 1]?.endsWith('\\') && line < lines.length) line++;
    macros.push({ path, name, bases: [], start, end: line, line: start, signature: '' });
  }
  return macros;
}
