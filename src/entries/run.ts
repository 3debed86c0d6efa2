import { runAction } from '../actions/action.ts';
import { runStep } from '../actions/run.ts';

void runAction('run', runStep);
