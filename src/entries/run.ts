import { runAction } from '../actions/action.ts';
import { runStep } from '../actions/run.ts';

await runAction(runStep);
