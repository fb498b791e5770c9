/** What git has answered in this worker, by the repository's history and the question. */
export const answers = new Map();
