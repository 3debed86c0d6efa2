import { runAction } from '../actions/action.ts';
import { setupStep } from '../actions/setup.ts';

void runAction('setup', setupStep);
