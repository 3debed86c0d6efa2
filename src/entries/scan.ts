import { runAction } from '../actions/action.ts';
import { scanStep } from '../actions/scan.ts';

void runAction('scan', scanStep);
