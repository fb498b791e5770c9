import fc from 'fast-check';
import { plantedFlaw } from '../support/anthropic/scripts';
import { closeAll, scenario } from '../support/scenario';
import { addGitHubFaults, changeOf, trial, withModelFaults } from './promise-faults';

afterEach(closeAll);

const RUNS = Number(process.env.PROPERTY_RUNS) || 6;
const SEED = Number(process.env.PROPERTY_SEED) || 3;
test(
  'a critical flaw never passes, under any mix of faults or on the rerun after them',
  async () => {
    const property = fc.asyncProperty(trial, async ({ files, config, ...faults }) => {
      const { flaw, ...change } = changeOf(files);
      const finds = plantedFlaw(faults.finder, flaw);
      const s = await scenario({ ...change, config, script: withModelFaults(faults, finds) });
      addGitHubFaults(faults, s.github);
      const expectRed = async () => {
        const { outputs, exitCode } = await s.run();
        expect([outputs.verdict, exitCode]).toEqual([expect.stringMatching(/^(fail|incomplete)$/), 1]);
        expect(s.github.statuses.map(({ state }) => state)).not.toContain('success');
        expect(s.summaries().length).toBeLessThanOrEqual(1);
        expect(s.model.rejections).toEqual([]);
        return outputs.verdict;
      };
      await expectRed();

      // What the broken run remembered must not hide the flaw either.
      s.github.clearFaults();
      s.model.script = finds;
      const verdict = await expectRed();
      if (config.max_cost_usd >= 5) expect(verdict).toBe('fail');
      expect(s.summaries()).toHaveLength(1);
    });
    await fc.assert(property.afterEach(closeAll), { seed: SEED, numRuns: RUNS, endOnFailure: true });
  },
  RUNS * 120_000,
);
