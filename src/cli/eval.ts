import { UsageError } from '../common/errors';

export interface EvalOptions {
  repos?: string;
  config?: string;
  compare?: string;
  record?: string;
  replay?: string;
  only?: string[];
  format?: 'text' | 'json';
}

export function evalCommand(cases: string, options: EvalOptions): Promise<number> {
  return Promise.reject(new UsageError(`This build cannot score ${options.replay ?? cases}.`));
}
