import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { handbook } from './handbook.mjs';

// More than a pipe holds, so that a client that does not read it would block the server.
process.stderr.write('::error::noise from the handbook\n'.repeat(5000));
await handbook().connect(new StdioServerTransport());
