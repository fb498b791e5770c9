import { workflowTemplate } from '../../src/cli/templates';
import { findings, toolCall } from '../support/anthropic/replies';
import { firstOf, plantedFlaw, type Script } from '../support/anthropic/scripts';

export const WORKFLOW_PATH = '.github/workflows/ai-review.yml';
export const WORKFLOW = workflowTemplate('acme/ai-review@v1');
export const plantedBug = {
  path: 'orders.js',
  quote: "const result = await db.query('DELETE FROM orders');",
  line: 4,
};

export const isProbe = ({ text }: { text: string }) => text.includes('<doctor>');

/** A model that does as the probe asks, and finds the example's bug. */
export const healthy: Script = firstOf(
  (request) => {
    if (!isProbe(request)) return;
    return request.turn === 1 ? toolCall('read_file', { path: plantedBug.path }) : findings();
  },
  plantedFlaw('logic', plantedBug),
);
