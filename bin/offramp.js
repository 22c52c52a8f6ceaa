#!/usr/bin/env node
import { register } from 'tsx/esm/api';

// The tsconfig.json of the folder that the command is run from has nothing to do with this code.
register({ tsconfig: false });
const { main } = await import('../src/cli/main.ts');
process.exitCode = await main(process.argv.slice(2));
