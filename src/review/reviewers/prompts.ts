import type { Brief } from './brief';

export const prompts: Brief = {
  brief: `Find prompts for a language model that this change writes into the middle of application code: system texts, instruction templates and examples, as literals or built by concatenation. There they are hard to find, compare and evaluate.
Confirm that the text reaches a model. Look for where the repository keeps its other prompts, and name that place, or else propose a file beside the code. Quote the first lines of the prompt, say what it is for, and list the values that would become its parameters.`,
  avoid: [
    'Prompts in a file or module that holds only prompts.',
    "A few words that only join a user's input to a prompt kept elsewhere.",
    'Tests, examples, and prompts in the sense of asking a person for input.',
    'How well the prompt is worded.',
  ],
  remit: 'A prompt for a language model that is hard-coded amid application logic.',
  skipsProse: true,
};
