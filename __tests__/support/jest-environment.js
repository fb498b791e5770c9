import { AsyncLocalStorage } from 'node:async_hooks';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// Every variable is copied for each git command.
for (const name of Object.keys(process.env)) if (name.startsWith('npm_')) delete process.env[name];

const BUILT_INS = 'Array Boolean JSON Map Math Number Object Promise RegExp Set String Symbol'.split(' ');

// Jest follows each test with an AsyncLocalStorage, to name the test behind an uncaught error, and never disables it.
// Before Node 24 that slows every promise. Without it such an error still fails its file.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

export default class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    // Jest loads every module again for each test file. This is how `import-once.ts` gets around it.
    this.global.importOutsideJest = (url) => import(url);
    // In jest's context each use of a global is a call into Node. A constant of the same name is not.
    runInContext(`const { ${BUILT_INS.join(', ')} } = globalThis;`, this.getVmContext());
  }

  handleTestEvent({ name }) {
    if (name !== 'test_fn_start' && name !== 'hook_start') return;
    for (const storage of storages) storage.disable();
    storages.clear();
  }
}
