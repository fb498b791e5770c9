import type { Place } from '../review/finding';
import type { Report } from '../review/report';
import { inlineCode, literal } from './escaping';

export function placeLabel({ path, line, end_line, side }: Place): string {
  return `${path}:${line}${end_line > line ? `-${end_line}` : ''}${side === 'old' ? ' (deleted)' : ''}`;
}

export type PlaceLinker = (place: Place) => string;

/** The trip through UTF-8 replaces a lone surrogate, on which `encodeURIComponent` throws. */
export function encodePath(path: string): string {
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}

/** `encodeURIComponent` leaves characters that mean something in Markdown. */
function linkPath(path: string): string {
  return encodePath(path).replace(/[()'*!~]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Renders places as permalinks, or as plain code where the commits are on no server. */
export function linkerFor(
  report: Pick<Report, 'base' | 'head' | 'files'>,
  repositoryUrl?: string,
): PlaceLinker {
  if (!repositoryUrl) return (place) => inlineCode(placeLabel(place));
  const oldPaths = new Map(report.files.map((file) => [file.path, file.old_path]));
  return (place) => {
    const { path, line, end_line, side } = place;
    const blob =
      side === 'old'
        ? `${report.base}/${linkPath(oldPaths.get(path) ?? path)}`
        : `${report.head}/${linkPath(path)}`;
    // A rendered file has no line anchors.
    const plain = /\.(md|markdown|mdx|rst|adoc|csv|tsv|svg|ipynb)$/i.test(path) ? '?plain=1' : '';
    const lines = `L${line}${end_line > line ? `-L${end_line}` : ''}`;
    return `[${literal(placeLabel(place))}](${repositoryUrl}/blob/${blob}${plain}#${lines})`;
  };
}
