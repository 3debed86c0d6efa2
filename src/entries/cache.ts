import { restoreCache, saveCache } from '@actions/cache';
import { exit } from '../shared/interrupt.ts';

const [operation, key = '', name = ''] = process.argv.slice(2);
const done = operation === 'restore' ? await restoreCache([name], key) : (await saveCache([name], key)) !== -1;
await exit(done ? 0 : 1);
