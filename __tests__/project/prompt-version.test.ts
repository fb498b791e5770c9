import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promptVersion } from '../../scripts/prompt-version';
import { closeAll, tempDir } from '../support/cleanup';

afterEach(closeAll);

const PROMPT = 'export const task = (name) => `Read ${name} closely.`;\n';

test.each([
  ['a word in a template', 'review/prompts/a.ts', PROMPT.replace('closely', 'twice'), true],
  ['a new brief', 'review/reviewers/b.ts', "export const brief = 'Look.';", true],
  ['a comment and an import', 'review/prompts/a.ts', `import './b';\n// Why.\n${PROMPT}`, false],
  ['text outside the prompts', 'review/gate.ts', "export const reason = 'No.';", false],
])("the prompts' hash after %s", async (_, path, text, changes) => {
  const source = (await tempDir()).path;
  const write = (file, content) => {
    mkdirSync(dirname(join(source, file)), { recursive: true });
    writeFileSync(join(source, file), content);
    return promptVersion(source);
  };
  expect(write('review/prompts/a.ts', PROMPT) !== write(path, text)).toBe(changes);
});
