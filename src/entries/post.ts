import { runAction } from '../actions/action.ts';
import { postStep } from '../actions/post.ts';

await runAction(postStep);
