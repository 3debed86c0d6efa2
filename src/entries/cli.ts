#!/usr/bin/env node
// Loads the CLI, which is a file of its own so that it can be kept compiled.

import path from 'node:path';
import { distFile } from '../shared/assets.ts';
import { CodeCache } from '../shared/processes/code-cache.ts';
import { storeHome } from '../shared/processes/tools.ts';

const { NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE } = process.env;
const [command = '', ...args] = process.argv.slice(2);
const cache = new CodeCache(path.resolve(NODE_COMPILE_CACHE || path.join(storeHome(process.env), 'compiled')));

// The other commands leave the store as it is.
const mayWrite = ['up', 'run', 'reset'].includes(command) || !!NODE_COMPILE_CACHE;
if (mayWrite && !NODE_DISABLE_COMPILE_CACHE && !args.includes('--help')) {
  // A command that fails may have run little of its code, so it does not stand for one that passes.
  process.on('exit', (code) => cache.save(`${command} ${code === 0 ? 'passed' : 'failed'}`));
}

cache.load(distFile('commands.js'));
