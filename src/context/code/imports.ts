import type { Lines } from '../../change/change';
import { bracketBalance } from '../../syntax/brackets';
import type { Language } from '../../syntax/languages';
import { codeOfLine, type Outline } from './outline';

export interface Import {
  /** As written, with `/` between its parts. */
  module: string;
  /** The name it gives the file; '*' when it brings in every name. */
  local: string;
  /** The name in the module, when the import picks one. */
  original?: string;
}

const MAX_STATEMENT_LINES = 200;
const MAX_STATEMENT = 5000;
const MAX_IMPORTS = 1000;

interface Reader {
  /** Tested on lexed code, so that an import in a comment or a string is none. */
  starts: RegExp;
  read: (statement: string) => Import[];
}

const READERS: Record<Language, Reader> = {
  javascript: {
    starts: /^\s*(?:import\b|(?:const|let|var) (?:\{|[\w$]+ = (?:require|await import)\())/,
    read: javascript,
  },
  python: { starts: /^\s*(?:from|import) /, read: python },
  go: { starts: /^import\b/, read: go },
  java: { starts: /^(?:import|package) /, read: java },
  csharp: { starts: /^\s*(?:global )?(?:using|namespace) [\w. ]+(?:;|\{|$)/m, read: csharp },
  c: { starts: /^\s*#\s*include\b/, read: (text) => whole(/["<]([^"<>]+)[">]/.exec(text)?.[1]) },
  rust: { starts: /^\s*(?:pub(?:\(\w+\))? )?use /, read: (text) => useTree(text, '::') },
  ruby: { starts: /^\s*require(?:_relative)?\b/, read: ruby },
  php: { starts: /^(?:use|namespace) /, read: php },
  kotlin: { starts: /^(?:import|package) /, read: packageMembers },
  scala: { starts: /^\s*(?:import|package) /, read: packageMembers },
  // An import names a whole module, and the files of one module need none.
  swift: { starts: /^import /, read: () => [] },
  dart: { starts: /^(?:import|part) /, read: dart },
};

export interface Imports {
  all: Import[];
  lines: Set<number>;
}

export function importsOf(outline: Outline, lines: Lines): Imports {
  const imports: Imports = { all: [], lines: new Set() };
  const { language } = outline;
  if (!language) return imports;
  const { starts, read } = READERS[language];

  for (let line = 1; line <= lines.length && imports.all.length < MAX_IMPORTS; line++) {
    // The lexer blanks the preprocessor's lines.
    if (!starts.test(language === 'c' ? (lines[line - 1] ?? '') : codeOfLine(outline, line))) continue;
    const first = line;
    let statement = '';
    for (let depth = 0; ; line++) {
      const code = codeOfLine(outline, line);
      statement += `${lines[line - 1]?.slice(0, language === 'c' ? undefined : code.trimEnd().length) ?? ''}\n`;
      depth += bracketBalance(code, { square: false });
      if (depth <= 0 || language === 'csharp' || line - first >= MAX_STATEMENT_LINES) break;
    }
    const found = read(statement.slice(0, MAX_STATEMENT).replace(/\s+/g, ' ').trim());
    imports.all.push(...found);
    for (let i = first; i <= line && found.length > 0; i++) imports.lines.add(i);
  }
  return imports;
}

function whole(module: string | undefined): Import[] {
  return module ? [{ module, local: '*' }] : [];
}

/** `a, b as c` and `a, b: c`. */
function picks(list: string, module: string): Import[] {
  return list.split(',').flatMap((item) => {
    const [, original, alias] = /^ ?(?:type )?([\w$]+|\*)(?:(?: as |: ?)([\w$]+))?/.exec(item) ?? [];
    return original
      ? [{ module, local: alias ?? original, original: original === '*' ? undefined : original }]
      : [];
  });
}

function javascript(text: string): Import[] {
  const match = /(?:\bfrom ?|= (?:require|await import)\()['"]([^'"]+)['"](?:\)\.([\w$]+))?/.exec(text);
  if (!match?.[1]) return [];
  const [, module, member] = match;
  const [outside = '', inside = ''] = text.slice(0, match.index).split(/[{}]/);
  const locals = outside.match(/[\w$]+/g)?.filter((word) => !/^(?:import|type|as|const|let|var)$/.test(word));
  return [...(locals ?? []).map((local) => ({ module, local, original: member })), ...picks(inside, module)];
}

function python(text: string): Import[] {
  const [, dots = '', from, names] = /^from (\.*)([\w.]*) import ?\(?(.*)/.exec(text) ?? [];
  if (from !== undefined && names) {
    const up = dots ? `./${'../'.repeat(dots.length - 1)}` : '';
    return picks(names, up + from.replaceAll('.', '/'));
  }
  return [...text.matchAll(/(?:^import|,) ?([\w.]+)(?: as (\w+))?/g)].map(([, module = '', alias]) => ({
    module: module.replaceAll('.', '/'),
    local: alias ?? module.slice(module.lastIndexOf('.') + 1),
  }));
}

function go(text: string): Import[] {
  return [...text.slice('import'.length).matchAll(/(?:(?<!\w)(\w+|\.) )?"([^"]+)"/g)].map(
    ([, alias, module = '']) => {
      const path = module.replace(/\/v\d+$/, '');
      return { module, local: alias === '.' ? '*' : (alias ?? path.slice(path.lastIndexOf('/') + 1)) };
    },
  );
}

function java(text: string): Import[] {
  const [, keyword, isStatic, name = ''] = /^(import|package) (static )?([\w.*]+)/.exec(text) ?? [];
  const parts = name.split('.');
  if (keyword === 'package') return whole(parts.join('/'));
  const local = parts.at(-1) ?? '';
  return [{ module: parts.slice(0, isStatic || local === '*' ? -1 : undefined).join('/'), local }];
}

/** `import a.b.C`, and Scala's `import a.b.{C, D}`. A file's name need not be that of what it defines. */
function packageMembers(text: string): Import[] {
  if (text.startsWith('package')) return java(text);
  const [, from = '', names = ''] = /^import ([\w.]+)\.\{?(.*)/.exec(text) ?? [];
  return picks(names.replace(/\b_\b/, '*'), from.replaceAll('.', '/'));
}

function dart(text: string): Import[] {
  const [, module, alias] = /['"](?:\w+:)?([^'"]+)['"](?: as (\w+))?/.exec(text) ?? [];
  return module ? [{ module, local: alias ?? '*' }] : [];
}

function csharp(text: string): Import[] {
  return whole(/(?:using|namespace) (?:static )?([\w.]+)/.exec(text)?.[1]?.replaceAll('.', '/'));
}

function ruby(text: string): Import[] {
  const module = /['"]([^'"]+)['"]/.exec(text)?.[1];
  return whole(module && text.startsWith('require_relative') ? `./${module}` : module);
}

function php(text: string): Import[] {
  if (text.startsWith('namespace')) return whole(/ ([\w\\]+)/.exec(text)?.[1]?.replaceAll('\\', '/'));
  return useTree(text.replace(/^use (?:function|const) /, 'use '), '\\');
}

/** `use a::{b, c::{self, d as e}};` */
function useTree(text: string, separator: string): Import[] {
  const imports: Import[] = [];
  const prefixes: string[][] = [];
  for (const [, item = '', mark] of text.slice(text.indexOf('use ') + 4).matchAll(/([^{},;]*)([{},;]|$)/g)) {
    const [path = '', alias] = item.trim().split(' as ');
    const parts = [...(prefixes.at(-1) ?? []), ...path.split(separator).filter((part) => part !== '')];
    if (mark === '{') prefixes.push(parts.slice(0, 20));
    else if (path !== '') {
      if (parts.at(-1) === 'self') parts.pop();
      const name = parts.pop() ?? '';
      imports.push({
        module: parts.join('/'),
        local: alias ?? name,
        original: name === '*' ? undefined : name,
      });
    }
    if (mark === '}') prefixes.pop();
  }
  return imports;
}
