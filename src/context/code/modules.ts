import { posix } from 'node:path';
import { languageOf } from '../../syntax/languages';
import type { Import } from './imports';

/** `file` is the module itself; `package` is a folder above it, whose entry file may export its names. */
export type Reach = 'file' | 'package' | undefined;

const ENTRY_FILE = /(?:^|\/)(?:index|__init__|mod|lib)$/;
const JS_EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|svelte|vue)$/;
/** The common path aliases: `@/`, `~/`, `#x/`, `$lib/`. */
const JS_ALIAS = /^(?:[@~]\/|[#$~])/;

/** Tells whether an import names a file of this repository, from paths alone. */
export class Modules {
  private segments?: Set<string>;

  /** @param goModules The folder of each `go.mod`, with the module path it declares. */
  constructor(
    private readonly paths: string[],
    private readonly goModules: Map<string, string>,
  ) {}

  /** True only when no file here can be what the import names, so that its names need no search. */
  isExternal(from: string, { module }: Import): boolean {
    const language = languageOf(from);
    if (language === 'go') return ![...this.goModules.values()].some((name) => isUnder(module, name));
    if (module.startsWith('.') || language === 'php') return false;
    if (language === 'rust') return /^(?:std|core|alloc)\b/.test(module);
    this.segments ??= new Set(this.paths.map(withoutExtension).join('/').split('/'));
    return !this.segments.has(withoutExtension(module.replace(JS_ALIAS, '')).split('/').at(-1) ?? '');
  }

  reach(from: string, { module, local, original }: Import, path: string): Reach {
    const file = withoutExtension(path);
    const folder = posix.dirname(path);
    switch (languageOf(from)) {
      case 'javascript':
        return javascriptReach(from, module.replace(JS_EXTENSION, ''), file);
      case 'python':
        return (
          (original && pythonReach(from, `${module}/${original}`, file)) || pythonReach(from, module, file)
        );
      case 'go':
        return this.goPackage(folder) === module ? 'file' : undefined;
      case 'java':
        return endsWith(file, module) || (local === '*' && endsWith(folder, module)) ? 'file' : undefined;
      case 'rust':
        return (original && rustReach(from, `${module}/${original}`, file)) || rustReach(from, module, file);
      case 'kotlin':
      case 'scala':
        return namespaceReach(module, folder);
      case 'dart':
      case 'c':
      case 'ruby':
        // A header stands for the source file of the same name.
        return posix.basename(withoutExtension(module)) === posix.basename(file) ? 'file' : undefined;
      default:
        return namespaceReach(original ? `${module}/${original}` : module, original ? file : folder);
    }
  }

  private goPackage(folder: string): string | undefined {
    for (let root = folder; ; root = posix.dirname(root)) {
      const name = this.goModules.get(root);
      if (name !== undefined)
        return root === folder ? name : `${name}/${root === '.' ? folder : folder.slice(root.length + 1)}`;
      if (root === posix.dirname(root)) return undefined;
    }
  }
}

export function inSameFolder(a: string, b: string): boolean {
  return posix.dirname(a) === posix.dirname(b);
}

/** How many folders two paths share from the root, with one more for being in the same one. */
export function closeness(a: string, b: string): number {
  const [ours, theirs] = [a.split('/').slice(0, -1), b.split('/').slice(0, -1)];
  const shared = ours.findIndex((folder, i) => folder !== theirs[i]);
  return shared < 0 ? ours.length + Number(ours.length === theirs.length) : shared;
}

function javascriptReach(from: string, module: string, file: string): Reach {
  if (module.startsWith('.')) return reachFromRoot(posix.join(posix.dirname(from), module), file);
  const isAlias = JS_ALIAS.test(module);
  const name = module.replace(isAlias ? JS_ALIAS : /^@[^/]+\//, '');
  // A bare `lodash` is a dependency, even beside a file of that name, unless a workspace holds it.
  if (isAlias || name.includes('/')) {
    const reach = reachFromAnyFolder(name, file);
    if (reach) return reach;
  }
  const workspace = name.split('/')[0];
  return ['packages', 'libs'].some((root) => `/${file}`.includes(`/${root}/${workspace}/`))
    ? 'package'
    : undefined;
}

function pythonReach(from: string, module: string, file: string): Reach {
  if (module.startsWith('.')) return reachFromRoot(posix.join(posix.dirname(from), module), file);
  if (module.includes('/')) return reachFromAnyFolder(module, file);
  // `import json` must not find `app/utils/json.py`, so one name is looked for only where Python would.
  const roots = ['.', 'src', 'lib', posix.dirname(from), from.split('/')[0] ?? ''];
  return roots.map((root) => reachFromRoot(posix.join(root, module), file)).find(Boolean);
}

function rustReach(from: string, module: string, file: string): Reach {
  const [head = '', ...rest] = module.split('/');
  const crate = from.slice(0, `/${from}`.lastIndexOf('/src/') + 4);
  const own = withoutExtension(from).replace(/\/(?:mod|lib|main)$/, '');
  if (head === 'crate') return reachFromRoot(posix.join(crate, ...rest), file);
  const local = module.replaceAll(/\bsuper\b/g, '..').replace(/^self\b/, '.');
  return (
    reachFromRoot(posix.join(own, local), file) ??
    reachFromAnyFolder([head, 'src', ...rest].join('/'), file.replaceAll('-', '_'))
  );
}

/** Namespaces follow folders only at their end: `App\Models\User` is `src/Models/User.php`. */
function namespaceReach(name: string, path: string): Reach {
  const parts = name.toLowerCase().split('/');
  const tail = parts.slice(parts.length > 2 ? -2 : -1).join('/');
  return endsWith(path.toLowerCase().replaceAll('.', '/'), tail) ? 'file' : undefined;
}

function reachFromRoot(module: string, file: string): Reach {
  const name = module.replace(/\/$/, '').replace(ENTRY_FILE, '') || '.';
  if (name === (file.replace(ENTRY_FILE, '') || '.')) return 'file';
  return name === '.' || isUnder(file, name) ? 'package' : undefined;
}

function reachFromAnyFolder(module: string, file: string): Reach {
  if (endsWith(file, module) || endsWith(file.replace(ENTRY_FILE, ''), module)) return 'file';
  return `/${file}`.includes(`/${module}/`) ? 'package' : undefined;
}

function endsWith(path: string, tail: string): boolean {
  return `/${path}`.endsWith(`/${tail}`);
}

function isUnder(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

function withoutExtension(path: string): string {
  return languageOf(path) ? path.replace(/(?:\.d)?\.\w+$/, '') : path;
}
