type Import = (url: string) => Promise<unknown>;

/** Loads a JavaScript module once for the whole process, where jest would load it again for each test file. */
export function importOnce<T>(url: URL) {
  const { importOutsideJest } = globalThis as { importOutsideJest?: Import };
  return (importOutsideJest?.(url.href) ?? import(url.href)) as Promise<T>;
}
