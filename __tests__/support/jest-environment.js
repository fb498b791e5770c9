import { TestEnvironment } from 'jest-environment-node';

/** Jest loads every module again for each test file. This lets `import-once.ts` load the large ones outside it. */
export default class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    this.global.importOutsideJest = (url) => import(url);
  }
}
