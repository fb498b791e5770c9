/** A mistake in the config, an input or a flag. Its message is for the user and says how to mend it. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
