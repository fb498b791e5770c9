/** The two small files that start the bundle. */
export const ENTRY_FILES = {
  'index.js': "import { action } from './bundle.js';\n\nawait action();\n",
  'cli.js': "#!/usr/bin/env node\nimport { cli } from './bundle.js';\n\nawait cli(process.argv.slice(2));\n",
};
