import type { Brief } from './brief';

export const performance: Brief = {
  brief: `Find work that this change makes grow with data or traffic where it need not. Look at:
- A query or network call for each item of a list, or independent slow calls made one after another.
- A scan inside a loop over the same data, or costly set-up repeated for each call.
- A whole table, file or response loaded to use a part of it; a cache or queue with no bound.
- Blocking work on an event loop or a UI thread, or under a shared lock.
Say what grows, why it is large in real use, and what the cost then is, such as one query for each order. Check the callers to learn how often the code runs. It is high only on a request path whose size users control.`,
  avoid: [
    'Collections that are small by their nature, and code that runs once at start-up, in a script or in a test.',
    'Constant-factor tuning that only a profile could justify.',
    'Timings or percentages that you have not seen measured.',
  ],
  remit: 'Avoidable work or memory that grows with realistic data or traffic.',
  skipsProse: true,
};
