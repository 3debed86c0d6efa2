#!/usr/bin/env node
// Loads the CLI, which is a file of its own so that Node can keep it compiled. That saves a fifth of a native start.

import nodeModule from 'node:module';
import path from 'node:path';
import { distFile } from '../shared/assets.ts';
import { storeHome } from '../shared/processes/tools.ts';

/** Node has it from 22.1 on. */
const { enableCompileCache } = nodeModule as { enableCompileCache?(directory: string): unknown };
const writesToStore = ['up', 'run', 'reset'].includes(process.argv[2] ?? '');
if (writesToStore) enableCompileCache?.(path.resolve(storeHome(process.env), 'compiled'));

nodeModule.createRequire(import.meta.url)(distFile('commands.js'));
