/** The folders that hold a repository path, nearest first. The top is `''`. */
export function foldersAbove(path: string): string[] {
  return path.split('/').map((_, i, names) => names.slice(0, names.length - 1 - i).join('/'));
}
