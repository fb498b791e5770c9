import Sequencer from '@jest/test-sequencer';
import { unitTests } from './unit-tests.js';

/** It needs a new worker: in one that has compiled much code, V8 no longer optimises regular expressions. */
const FIRST = /checks.properties\.test\.ts$/;

/** The unit tests go last. They are short, so the workers end together. */
export default class extends Sequencer {
  sort(tests) {
    const units = new Set(unitTests());
    const rank = ({ path }) => (FIRST.test(path) ? -1 : Number(units.has(path)));
    return super.sort(tests).toSorted((a, b) => rank(a) - rank(b));
  }
}
