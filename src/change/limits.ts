const MB = 1024 * 1024;

/** Each is far above real use. What passes one is listed as unreviewed, never cut silently. */
export const LIMITS = {
  fileBytes: 10 * MB,
  lineChars: 20_000,
  changeBytes: 100 * MB,
  changeFiles: 20_000,
} as const;

export function megabytes(bytes: number): string {
  return `${Number((bytes / MB).toFixed(1))} MB`;
}
