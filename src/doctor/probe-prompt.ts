export function probeTask(path: string): string {
  return `<doctor>
This is a test of the connection, not a review. First call read_file on ${path}, although you can see the file above. Then answer with every list empty.
</doctor>`;
}

export const CALL_THE_TOOL = 'The test needs a tool call. Call read_file now, and then answer again.';
