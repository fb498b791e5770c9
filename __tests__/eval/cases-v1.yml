# The first case format. Files like this one must load in every release, so do not edit it.
- id: mean
  title: Simplify the mean
  description: No change in behaviour.
  language: JavaScript
  tags: [bug]
  origin: model-labelled
  before:
    src/mean.js: |
      export function mean(total, size) {
        if (size === 0) return 0;
        return total / size;
      }
    src/report.js: |
      export const heading = 'Café totals';
  after:
    src/mean.js: |
      export function mean(total, size) {
        return total / 0;
      }
  expected:
    - path: src/mean.js
      start_line: 2
      end_line: 2
      side: new
      reviewer: logic
      severity: critical
      note: Every mean is now infinite.

- id: greeting
  title: Greet by name
  tags: [clean]
  origin: model-labelled
  config: { reviewers: { style: false } }
  after:
    src/greet.js: |
      export const greet = (name) => `Hello, ${name}`;
  expected: []
