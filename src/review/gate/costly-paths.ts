import { groupBy, sum } from '../../common/lists';

/** A file or a folder, with its part of the cost. */
export interface CostlyPath {
  /** A folder ends in `/`. */
  path: string;
  files: number;
  /** From 0 to 1. */
  share: number;
}

export interface FileCost {
  path: string;
  /** In any unit. */
  cost: number;
}

const MOST_PATHS = 3;
const LEAST_SHARE = 0.15;
/** A folder gives way to the paths inside it that hold this much of its cost. */
const NARROWER_SHARE = 0.7;

/** The few folders or files that cost most, each as narrow as it can be, dearest first. */
export function costlyPaths(costs: FileCost[]): CostlyPath[] {
  const total = sum(costs, ({ cost }) => cost);
  const within = (folder: string, own: FileCost[]): (CostlyPath & { own: FileCost[] })[] =>
    [...groupBy(own, ({ path }) => path.slice(0, path.indexOf('/', folder.length) + 1 || undefined))]
      .map(([path, files]) => ({
        path,
        files: files.length,
        share: sum(files, ({ cost }) => cost) / total,
        own: files,
      }))
      .sort((a, b) => b.share - a.share);
  const narrowed = ({ own, ...entry }: ReturnType<typeof within>[number]): CostlyPath[] => {
    if (!entry.path.endsWith('/')) return [entry];
    const heavy = within(entry.path, own).filter(({ share }) => share >= LEAST_SHARE);
    const isEnough = sum(heavy, ({ share }) => share) >= NARROWER_SHARE * entry.share;
    return isEnough && heavy.filter(({ files }) => files === 1).length < 2
      ? heavy.flatMap(narrowed)
      : [entry];
  };
  return within('', total > 0 ? costs : [])
    .filter(({ share }, i) => i === 0 || share >= LEAST_SHARE)
    .flatMap(narrowed)
    .sort((a, b) => b.share - a.share)
    .slice(0, MOST_PATHS);
}

/** The config line that ignores exactly these files and folders. */
export function ignoreLine(paths: string[]): string {
  const patterns = paths.map((path) => {
    // Without a slash before its end, a pattern would match at any depth.
    const anchor = path.slice(0, -1).includes('/') && !/^[!#]/.test(path) ? '' : '/';
    return `'${anchor}${path.replace(/[*?[\]\\]/g, '\\$&').replaceAll("'", "''")}'`;
  });
  return `ignore: [${patterns.join(', ')}]`;
}
