- id: ai-review-checks
  name: AI Review (built-in checks)
  description: Stops credentials, private keys and conflict markers in the staged changes. Needs no key.
  entry: ai-review review --staged --checks-only
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
- id: ai-review
  name: AI Review
  description: Reviews the staged changes with the model. Needs ANTHROPIC_API_KEY.
  entry: ai-review review --staged
  language: node
  pass_filenames: false
  always_run: true
  # Findings that do not block are paid for too, and a hook that passes is otherwise silent.
  verbose: true
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
