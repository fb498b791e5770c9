import { z } from 'zod';
import { realPath } from '../change/symlinks';
import { clip, oneLine } from '../common/words';
import { Guidance } from '../context/guidance';
import { objectOf, STRING } from '../review/prompts/answer-schema';
import { askAbout, type Question } from './ask';
import { applyEdits, type Draft } from './draft';
import { EditRefused, type TextEdit } from './edits';
import { fixerSystem } from './fixer-prompt';
import { maskedDiff } from './patch';
import type { Protected } from './protected-paths';
import type { FixRun } from './run';

const SCHEMA = objectOf({
  edits: { type: 'array', items: objectOf({ path: STRING, old_text: STRING, new_text: STRING }) },
  summary: STRING,
});
const parser = z.object({
  edits: z.array(
    z.object({
      path: z.string().transform((path) => path.replace(/^\.\//, '')),
      old_text: z.string(),
      new_text: z.string(),
    }),
  ),
  summary: z.string().catch(''),
});

/** An answer with no edits has neither a draft nor a refusal. */
export interface FixerAnswer {
  summary: string;
  edits: TextEdit[];
  draft?: Draft;
  refusal?: string;
}

const scriptsSchema = z.object({ scripts: z.record(z.string(), z.string()) });

/** The command, and the package scripts that it names, directly or through another. */
async function testCommands({ input }: FixRun, command: string): Promise<string> {
  let scripts: Record<string, string>;
  try {
    scripts = scriptsSchema.parse(
      JSON.parse((await input.change.snapshot.read('package.json')) ?? ''),
    ).scripts;
  } catch {
    return command;
  }
  const commands = new Set([command]);
  for (const text of commands)
    for (const word of text.split(/[\s;&|]+/))
      for (const name of [word, `pre${word}`, `post${word}`])
        if (Object.hasOwn(scripts, name)) commands.add(scripts[name]!);
  return [...commands].join('\n');
}

async function protectedFrom(run: FixRun, edits: TextEdit[]): Promise<Protected> {
  const { config, configPaths = [], change, mask, tests, trusted = change.snapshot } = run.input;
  const paths = [...change.files, ...edits].map(({ path }) => path);
  // Guidance may import other files, or be a link to one.
  const { paths: read } = await Guidance.load(trusted, config.guidance, paths, mask);
  const real = await Promise.all(read.map((path) => realPath(trusted, path)));
  return {
    configPaths,
    guidance: [...config.guidance, ...real.flatMap((path) => (path ? `/${path}` : []))],
    skills: config.skills,
    testCommands: tests && (await testCommands(run, tests.command)),
  };
}

/** The edits on top of a draft, or why they are refused. */
export async function tryEdits(
  run: FixRun,
  from: Draft,
  edits: TextEdit[],
): Promise<Pick<FixerAnswer, 'draft' | 'refusal'>> {
  const { store, mask, tests } = run.input;
  try {
    const draft = await applyEdits(store, from, edits, await protectedFrom(run, edits), mask);
    if (draft.files.length === 0) return { refusal: 'the edits leave every file as it was' };
    tests?.folder.check(draft.files);
    return { draft: { ...draft, diff: await maskedDiff(store, draft.files, mask) } };
  } catch (error) {
    if (error instanceof EditRefused) return { refusal: mask(error.message) };
    throw error;
  }
}

/** Asks the fixer for edits to a draft, and applies them to git objects. */
export async function propose(
  run: FixRun,
  from: Draft,
  question: Pick<Question<unknown>, 'task' | 'about' | 'longAnswer'>,
): Promise<FixerAnswer> {
  const { config, mask } = run.input;
  const change = await run.changeAt(
    from.tree,
    from.files.map(({ path }) => path),
  );
  const { edits, summary } = await run.inSession(change, (session) =>
    askAbout(session, { ...question, name: 'fixer', system: fixerSystem(config), schema: SCHEMA, parser }),
  );
  return {
    summary: clip(oneLine(mask(summary)), 1500),
    edits,
    ...(edits.length > 0 && (await tryEdits(run, from, edits))),
  };
}
