import { posix } from 'node:path';
import type { Snapshot } from '../change/change';
import type { Mask } from '../checks/mask';
import { digest } from '../common/digest';
import { foldersAbove } from '../common/folders';
import { unique } from '../common/lists';
import { clip } from '../common/words';
import { asData, element, paragraphs } from './data';

export const GUIDANCE_CHARS = 16_000;

/** Where the named files could be for a changed file, nearest first. */
function placesFor(path: string, names: readonly string[]): string[] {
  return foldersAbove(path).flatMap((folder) =>
    names
      .filter((name) => folder === '' || !name.includes('/'))
      .map((name) => posix.join('/', folder, name).slice(1)),
  );
}

/** The team's written conventions, from the base branch. */
export class Guidance {
  /** The files that did not fit whole into some prompt. */
  readonly cut = new Set<string>();

  private constructor(
    private readonly names: readonly string[],
    private readonly files: Map<string, { text: string; hash: string }>,
  ) {}

  static async load(
    trusted: Snapshot | undefined,
    names: readonly string[],
    changed: string[],
    mask: Mask,
  ): Promise<Guidance> {
    const places = unique(changed.flatMap((path) => placesFor(path, names)));
    const texts = await Promise.all(places.map(async (place) => (await trusted?.read(place))?.trim()));
    const found = places.flatMap((place, i) =>
      texts[i] ? [[place, { text: mask(texts[i]), hash: digest(texts[i]) }] as const] : [],
    );
    return new Guidance(names, new Map(found));
  }

  /** Changes when the guidance for this file does. */
  versionFor(path: string): string {
    return this.filesFor([path])
      .map((place) => this.files.get(place)?.hash)
      .join();
  }

  render(paths: string[]): string {
    const places = this.filesFor(paths);
    const textOf = (place: string): string => this.files.get(place)?.text ?? '';
    // CLAUDE.md is often a copy of AGENTS.md.
    const distinct = places.filter(
      (place, i) => places.findIndex((other) => textOf(other) === textOf(place)) === i,
    );
    let left = GUIDANCE_CHARS;
    // Shortest first, each with an equal share of what is left, so that one long file cannot crowd out the rest.
    const elements = distinct
      .sort((a, b) => textOf(a).length - textOf(b).length)
      .map((place, i) => {
        const text = clip(textOf(place), Math.max(1, Math.floor(left / (distinct.length - i))));
        left -= text.length;
        if (text !== textOf(place)) this.cut.add(place);
        return element(
          'team_guidance',
          { path: place, cut: text !== textOf(place) ? 'true' : undefined },
          asData(text),
        );
      });
    return paragraphs(...elements);
  }

  private filesFor(paths: string[]): string[] {
    if (this.files.size === 0) return [];
    return unique(paths.flatMap((path) => placesFor(path, this.names))).filter((place) =>
      this.files.has(place),
    );
  }
}
