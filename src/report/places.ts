import type { Place } from '../review/finding';
import type { Report } from '../review/report';
import { inlineCode, literal } from './escaping';

export function placeLabel({ path, line, end_line, side }: Place): string {
  return `${path}:${line}${end_line > line ? `-${end_line}` : ''}${side === 'old' ? ' (deleted)' : ''}`;
}

export type PlaceLinker = (place: Place) => string;

function encodePath(path: string): string {
  const more = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
  return path
    .split('/')
    .map((name) => encodeURIComponent(Buffer.from(name).toString()).replace(/[()'*!~]/g, more))
    .join('/');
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
        ? `${report.base}/${encodePath(oldPaths.get(path) ?? path)}`
        : `${report.head}/${encodePath(path)}`;
    // A rendered file has no line anchors.
    const plain = /\.(md|markdown|mdx|rst|adoc|csv|tsv|svg|ipynb)$/i.test(path) ? '?plain=1' : '';
    const lines = `L${line}${end_line > line ? `-L${end_line}` : ''}`;
    return `[${literal(placeLabel(place))}](${repositoryUrl}/blob/${blob}${plain}#${lines})`;
  };
}
