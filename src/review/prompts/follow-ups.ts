import { asData, bullets } from '../../context/data';

export const LAST_CALL = 'You have no tool calls left. Give your answer now, from what you have seen.';

export const NO_ANSWER = 'That was not an answer in the required form. Reply with the JSON object alone.';

export function repairFindings(problems: string[]): string {
  return `${asData(bullets('These findings could not be used:', problems))}

The others are recorded. Answer again with only these, corrected. Leave out any that the code does not bear out.`;
}

export function missingVerdicts(ids: string[]): string {
  return `There is no usable verdict for ${ids.join(', ')}. Answer again with one verdict for each of these.`;
}
