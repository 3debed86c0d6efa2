import { restoreCache, saveCache } from '@actions/cache';
import { exit } from '../shared/processes/interrupt.ts';

const NOT_SAVED = -1;

async function callCache([operation, key = '', name = '']: string[]): Promise<boolean> {
  if (operation === 'restore') return !!(await restoreCache([name], key));
  return (await saveCache([name], key)) !== NOT_SAVED;
}

void callCache(process.argv.slice(2)).then((isDone) => exit(isDone ? 0 : 1));
