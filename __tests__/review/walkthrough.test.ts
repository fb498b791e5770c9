import { createMask } from '../../src/checks/mask';
import { configSchema } from '../../src/config/schema';
import { connect } from '../../src/model/connection';
import { review } from '../../src/review/orchestrator';
import { changeOf } from '../change/commits';
import { startModel } from '../support/anthropic/server';
import { closeAll } from '../support/scenario';

afterEach(closeAll);

test("a review's walkthrough is shown what was looked up for the reviewers", async () => {
  const model = await startModel();
  const change = await changeOf(
    {
      'tax.js': 'export function salesTax(total) {\n  return total * 0.2;\n}\n',
      'run.sh': 'node legacy.js\n',
      'legacy.js': 'start();\n',
    },
    {
      'cart.js': "import { salesTax } from './tax.js';\nexport const due = salesTax(10);\n",
      'legacy.js': null,
    },
  );
  await review({
    change,
    config: configSchema.parse({ walkthrough: true }),
    mask: createMask([]),
    model: (await connect({ env: {}, fetch, apiKey: model.key, baseUrl: model.url }))!,
  });

  const { text } = model.requests.find((request) => request.text.includes('Describe this change.'))!;
  expect(text).toContain('<related_code path="tax.js"');
  expect(text).toContain('is still named at run.sh:1');
});
