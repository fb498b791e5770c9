import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// What `global-setup.js` set has taken effect in this worker, and would slow down the short-lived programs that it starts.
delete process.env.GLIBC_TUNABLES;

const BUILT_INS = 'Array Boolean JSON Map Math Number Object Promise RegExp Set String Symbol'.split(' ');

export default class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    // Jest loads every module again for each test file. This is how `import-once.ts` gets around it.
    this.global.importOutsideJest = (url) => import(url);
    // In jest's context each use of a global is a call into Node. A constant of the same name is not.
    runInContext(`const { ${BUILT_INS.join(', ')} } = globalThis;`, this.getVmContext());
  }
}
