import { relative } from 'node:path';
import { unitTests } from './__tests__/support/unit-tests.js';
import all from './jest.config.js';

export default {
  ...all,
  globalSetup: undefined,
  testMatch: unitTests().map((file) => `<rootDir>/${relative(import.meta.dirname, file)}`),
  maxWorkers: '100%',
};
