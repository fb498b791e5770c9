import type { ChangedFile } from '../../change/change';
import { addedLines } from '../../change/change';
import { isDistinctive } from './builtins';
import type { Use } from './calls';
import type { Definition } from './definitions';
import type { Excerpt } from './excerpt';
import { definitionExcerpt } from './excerpt';
import { subjectOf } from './languages';
import type { Linker } from './links';
import { accepts, isBeside, LIKELY, NONE, SHOWN } from './links';
import type { Repository } from './repository';
import type { Found } from './search';
import type { Source } from './source';

const MAX_ADDED_LINES = 2000;
/** With more files defining a name than this, only the code's own evidence can pick one. */
const MAX_RIVALS = 3;
const MAX_OVERLOADS = 2;

/** A call on an added line. `name` is the one it is defined under, which an import may have changed. */
export interface Callee {
  name: string;
  use: Use;
  /** Set when the file itself holds the definition. */
  local?: Definition[];
}

/** What the added lines call, each once, leaving out what is plainly another project's. */
export function calleesOf(file: ChangedFile, source: Source, linker: Linker): Callee[] {
  const callees = new Map<string, Callee>();
  for (const line of addedLines(file).slice(0, MAX_ADDED_LINES)) {
    for (const use of source.uses(line)) {
      const key = `${use.qualifier}.${use.name}`;
      if (!use.isCall || callees.has(key)) continue;
      const binding = use.chained ? undefined : source.binding(use.qualifier || use.name);
      if (binding && linker.modules.isExternal(source.path, binding)) continue;
      const name = (!use.qualifier && binding?.original !== 'default' && binding?.original) || use.name;
      const local = (source.definitions.get(name) ?? []).filter(
        (item) => accepts(item, use) && linker.link(source, use, item) === SHOWN,
      );
      if (local.length > 0) callees.set(key, { name, use, local });
      else if (binding || mayBeOurs(source, use)) callees.set(key, { name, use });
    }
  }
  // A common word is the least likely to be found, so it is the first to go over a cap.
  return [...callees.values()].sort((a, b) => Number(isDistinctive(b.name)) - Number(isDistinctive(a.name)));
}

/** Whether any definition could be tied to a call that no import explains. */
function mayBeOurs(source: Source, { name, qualifier }: Use): boolean {
  if (qualifier === '?') return isDistinctive(name);
  if (qualifier) {
    const isTyped =
      /^(?:this|self|super|base|parent|[A-Z]\w*)$/.test(qualifier) || source.typesOf(qualifier).length > 0;
    return isTyped || isDistinctive(name) || source.outline.language === 'rust';
  }
  const { language } = source.outline;
  const needsImport = language === 'javascript' || language === 'python' || language === 'rust';
  return !needsImport || source.imports.all.some((item) => item.local === '*');
}

/** The definition of a callee, or nothing when the code leaves room for doubt. */
export async function definitionExcerpts(
  source: Source,
  callee: Callee,
  found: Found | undefined,
  repository: Repository,
): Promise<Excerpt[]> {
  const { name, use, local } = callee;
  if (local) return local.length > MAX_OVERLOADS ? [] : local.map((item) => definitionExcerpt(source, item));
  if (!found) return [];

  const { linker } = repository;
  const paths = [...new Set(found.matches.map((match) => match.path))];
  const isRare = found.complete && paths.length <= MAX_RIVALS;
  const likely = isRare ? paths : nearest(source, use, paths, linker);
  const candidates = (await repository.read(likely)).flatMap((home) =>
    (home.definitions.get(name) ?? [])
      .filter((item) => accepts(item, use))
      .map((item) => ({ home, item, link: linker.link(source, use, item) })),
  );
  const best = candidates.reduce<number>((most, { link }) => Math.max(most, link), NONE);
  const chosen = candidates.filter(({ link }) => link === best);
  const places = new Set(chosen.map(({ item }) => `${item.path} ${item.owner}`));
  if (best === NONE || places.size > 1 || chosen.length > MAX_OVERLOADS) return [];
  // With only the name to go by, a method that another type also has could be either.
  const isByName = best === LIKELY && !source.binding(use.qualifier || use.name) && !isOwnMember(use);
  const hasRivals = !isRare || candidates.some(({ item }) => item.owner !== chosen[0]?.item.owner);
  if (
    isByName &&
    hasRivals &&
    !source.typesOf(use.qualifier).some((type) => type.name === chosen[0]?.item.owner)
  )
    return [];
  return chosen.map(({ home, item }) => definitionExcerpt(home, item));
}

function isOwnMember({ qualifier }: Use): boolean {
  return /^(?:this|self|super|base|parent)$/.test(qualifier);
}

/** Of the many files that define a name, those that the call itself points to. */
function nearest(source: Source, use: Use, paths: string[], linker: Linker): string[] {
  const types = source.typesOf(use.qualifier);
  const bindings = [use.qualifier || use.name, ...types.map((type) => type.from ?? type.name)].flatMap(
    (name) => source.binding(name) ?? [],
  );
  const subjects = [
    use.qualifier || use.name,
    ...types.map((type) => type.name),
    ...source.typeAt(use.line).bases,
  ].map((name) => name.toLowerCase());
  const tiers = [
    (path: string) => bindings.some((item) => linker.modules.reach(source.path, item, path) === 'file'),
    (path: string) => subjects.includes(subjectOf(path).replaceAll('_', '')),
    (path: string) => isBeside(source.path, path),
    (path: string) => linker.sees(source, path),
  ];
  const near = tiers.map((tier) => paths.slice(0, 500).filter(tier)).find((tier) => tier.length > 0) ?? [];
  return near.length > 2 * MAX_RIVALS ? [] : near;
}
