#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// A checkout runs its sources. An installed package has only their bundle.
const isCheckout = existsSync(new URL('../tools/cli/main.ts', import.meta.url));
// The tsconfig.json of the folder that the command is run from has nothing to do with this code.
if (isCheckout) (await import('tsx/esm/api')).register({ tsconfig: false });
const { main } = await import(isCheckout ? '../tools/cli/main.ts' : '../lib/cli.js');
process.exitCode = await main(process.argv.slice(2), fileURLToPath(new URL('../build', import.meta.url)));
