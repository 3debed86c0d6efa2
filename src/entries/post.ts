import { runAction } from '../actions/action.ts';
import { postStep } from '../actions/post.ts';

void runAction('setup', postStep);
