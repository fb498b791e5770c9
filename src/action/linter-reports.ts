import { create } from '@actions/glob';
import { readLinterResults } from '../report/linter-results';

export async function readReports(
  globs: string,
  env: NodeJS.ProcessEnv,
): ReturnType<typeof readLinterResults> {
  const files = await (await create(globs, { followSymbolicLinks: false, matchDirectories: false })).glob();
  if (files.length === 0)
    return { results: [], notices: ['No file matches `linter-reports`, so no linter results were used.'] };
  return readLinterResults(files, env.GITHUB_WORKSPACE ?? process.cwd());
}
