// npm run bench [-- --only NAME]             generated changes
// npm run bench -- CASES [--repos FOLDER]    the changes in a case file
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { closeAll } from '../../__tests__/support/cleanup';
import { loadSchema } from '../../__tests__/support/github/graphql';
import { benchmarkCases } from './cases';
import { BENCHMARKS, type Row } from './generated';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { repos: { type: 'string' }, only: { type: 'string' } },
});
if (values.only && !(values.only in BENCHMARKS)) {
  throw new Error(`--only is "${values.only}", but must be one of ${Object.keys(BENCHMARKS).join(', ')}.`);
}

function report(rows: Row[]): void {
  for (const { measure, result, target, met } of rows) {
    console.log(`${measure}: ${result}${target ? ` (target ${target}: ${met ? 'met' : 'MISSED'})` : ''}`);
    if (met === false) process.exitCode = 1;
  }
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
console.log('The model and GitHub are simulated. Costs are floors, for input only.\n');
// The loopback GitHub would otherwise build its schema inside the first timed run.
await loadSchema();
try {
  if (positionals[0]) report(await benchmarkCases(positionals[0], values.repos));
  else
    for (const [name, run] of Object.entries(BENCHMARKS))
      if ((values.only ?? name) === name) report(await run());
} finally {
  await closeAll();
}
