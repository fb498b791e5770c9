import type { Brief } from './brief';

export const architecture: Brief = {
  brief: `Find where this change cuts across the structure that the repository already has. Learn that structure from the guidance, the folders and how sibling modules are written. Look at:
- An import against the direction of the layers, a new cycle, or a reach into another module's internals.
- A layer bypassed, such as a handler that queries the database where the others call a service.
- A second mechanism or second source of truth for something that has one.
- Storage or transport details leaking into a public interface.
Name the file that shows the established way, the concrete cost of departing from it, and where the code belongs.`,
  avoid: [
    'A design that you would prefer but the repository does not use.',
    'Abstractions for needs that nobody has yet.',
    'Structure that the change did not make worse, and matters inside one function.',
  ],
  remit: "A departure from the repository's own layers, boundaries or existing mechanisms.",
  skipsProse: true,
};
