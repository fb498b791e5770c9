#!/usr/bin/env node
import { cli } from './bundle.js';

await cli(process.argv.slice(2));
