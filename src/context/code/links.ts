import { posix } from 'node:path';
import { words } from './block';
import { isDistinctive } from './builtins';
import type { Use } from './calls';
import type { Definition } from './definitions';
import type { Import } from './imports';
import { isTest, languageOf } from './languages';
import type { Modules } from './modules';
import type { Source, TypeName } from './source';

/** How well the code shows that a use means a definition. `LIKELY` holds only while there is no rival. */
export const NONE = 0;
export const LIKELY = 1;
export const SHOWN = 2;
export type Link = typeof NONE | typeof LIKELY | typeof SHOWN;

const SELF = words('this self Self cls static');
const PARENT = words('super base parent');
const IMPLICIT_SELF = words('java csharp c ruby');
/** Languages in which a file can use a name that it does not import. */
const GLOBAL_NAMES = words('csharp c ruby php');

const shownIf = (condition: boolean): Link => (condition ? SHOWN : NONE);
const likelyIf = (condition: boolean): Link => (condition ? LIKELY : NONE);

/** Reads imports, packages and declared types as a compiler would, as far as the text of one file allows. */
export class Linker {
  constructor(readonly modules: Modules) {}

  link(source: Source, use: Use, target: Definition): Link {
    if (languageOf(source.path) !== languageOf(target.path)) return NONE;
    if (isTest(target.path) && !isTest(source.path)) return NONE;
    const { localTo } = target;
    if (localTo) {
      return shownIf(
        source.path === target.path && !use.qualifier && use.line >= localTo.start && use.line <= localTo.end,
      );
    }
    if (!use.qualifier) return this.bare(source, use, target);
    if (SELF.has(use.qualifier) && !use.chained) return this.member(source, use, target);
    if (PARENT.has(use.qualifier) && !use.chained) return this.inherited(source, use, target);
    return this.qualified(source, use, target);
  }

  /** Whether the file is one whose names the source can use. */
  sees(source: Source, path: string): boolean {
    return (
      isBeside(source.path, path) ||
      source.imports.all.some((item) => this.modules.reach(source.path, item, path))
    );
  }

  private bare(source: Source, use: Use, target: Definition): Link {
    const language = source.outline.language ?? '';
    const binding = source.binding(use.name);
    if (binding)
      return target.owner === undefined || language === 'java'
        ? this.imported(source, binding, target)
        : NONE;
    if (target.owner !== undefined)
      return IMPLICIT_SELF.has(language) ? this.member(source, use, target) : NONE;
    if (source.path === target.path) return SHOWN;
    if (source.definitions.get(use.name)?.some((own) => own.owner === undefined)) return NONE;
    if (language === 'go') return shownIf(isBeside(source.path, target.path));

    const isPrivate =
      language === 'c' && /^static\b|^$/.test(target.signature) && !/\.h\w*$/.test(target.path);
    if (isPrivate) return NONE;
    const opened = source.imports.all.filter((item) => item.local === '*');
    if (opened.some((item) => this.imported(source, item, target) === SHOWN)) return SHOWN;
    if (language === 'java') return shownIf(isBeside(source.path, target.path));
    const isClass = /^[A-Z]/.test(use.name) && language !== 'c';
    return likelyIf(GLOBAL_NAMES.has(language) && (isClass || isDistinctive(use.name)));
  }

  private member(source: Source, use: Use, target: Definition): Link {
    const { name } = source.typeAt(use.line);
    if (target.owner === undefined) return NONE;
    if (source.path === target.path && (!name || name === target.owner)) return SHOWN;
    // These languages let one type's methods spread over several files.
    const isSplit = /^(?:csharp|c|rust|ruby)$/.test(source.outline.language ?? '');
    if (isSplit && name === target.owner) return this.sees(source, target.path) ? SHOWN : LIKELY;
    return this.inherited(source, use, target);
  }

  private inherited(source: Source, use: Use, { owner = '', path }: Definition): Link {
    const isBase = source.typeAt(use.line).bases.includes(owner);
    return likelyIf(isBase && this.knows(source, { name: owner }, path));
  }

  private qualified(source: Source, use: Use, target: Definition): Link {
    const { qualifier } = use;
    const { owner, path } = target;
    if (qualifier === owner) return shownIf(this.knows(source, { name: owner }, path));

    const binding = use.chained ? undefined : source.binding(qualifier);
    if (binding && owner === undefined) return this.imported(source, binding, target);
    if (owner === undefined) {
      // `exports.run()`, a namespace, or a Rust module named by its path.
      const { name, dir } = posix.parse(path);
      const isModule = source.outline.language === 'rust' && [name, posix.basename(dir)].includes(qualifier);
      const isNamespace =
        source.outline.language === 'c' && isDistinctive(use.name) && this.sees(source, path);
      return likelyIf(isModule || isNamespace || (qualifier === 'exports' && source.path === path));
    }
    // An imported object, such as a shared instance of the class.
    if (binding)
      return likelyIf(source.outline.language !== 'go' && this.imported(source, binding, target) === SHOWN);

    const types = source.typesOf(qualifier);
    const fitting = types.filter((type) => type.name === owner && this.knows(source, type, path));
    if (fitting.length > 0) return fitting.length === types.length ? SHOWN : LIKELY;
    if (types.some((type) => target.bases.includes(type.name))) return LIKELY;
    if (
      !isDistinctive(use.name) ||
      (/^[A-Z]/.test(qualifier) && source.outline.language !== 'go' && !use.chained)
    )
      return NONE;
    // Go's types implement an interface without saying so.
    const mayImplement =
      source.outline.language === 'go' && types.some((type) => this.knows(source, type, path));
    if (types.length > 0 && !mayImplement) return NONE;
    return likelyIf(this.sees(source, path) || source.mentions(owner));
  }

  /** Whether a type that the source names can be the one defined in that file. */
  private knows(source: Source, type: TypeName, path: string): boolean {
    if (source.outline.language === 'go' && !type.from) return isBeside(source.path, path);
    const binding = source.binding(type.from ?? type.name);
    if (binding) return this.modules.reach(source.path, binding, path) !== undefined;
    return GLOBAL_NAMES.has(source.outline.language ?? '') || this.sees(source, path);
  }

  private imported(source: Source, binding: Import, target: Definition): Link {
    const reach = this.modules.reach(source.path, binding, target.path);
    return reach === 'file' ? SHOWN : likelyIf(reach === 'package');
  }
}

export function isBeside(a: string, b: string): boolean {
  return posix.dirname(a) === posix.dirname(b);
}

export function accepts({ arity }: Definition, use: Use): boolean {
  return !arity || use.arguments === undefined || (use.arguments >= arity[0] && use.arguments <= arity[1]);
}

/** How many folders two paths share from the root, with one more for being in the same one. */
export function closeness(a: string, b: string): number {
  const [ours, theirs] = [a.split('/').slice(0, -1), b.split('/').slice(0, -1)];
  const shared = ours.findIndex((folder, i) => folder !== theirs[i]);
  return shared < 0 ? ours.length + Number(ours.length === theirs.length) : shared;
}
