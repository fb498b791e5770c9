// Loaded into the measured process. It notes the time spent in `git fetch`, and the peak memory.
import childProcess from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

let fetchMs = 0;
const { spawn } = childProcess;
childProcess.spawn = (command, args, options) => {
  const started = performance.now();
  const child = spawn(command, args, options);
  if (args?.[0] === 'fetch') child.on('close', () => (fetchMs += performance.now() - started));
  return child;
};
syncBuiltinESMExports();

process.on('exit', () => {
  writeFileSync(
    process.env.BENCH_PROBE_FILE,
    JSON.stringify({ fetchMs, peakMb: process.resourceUsage().maxRSS / 1024 }),
  );
});
