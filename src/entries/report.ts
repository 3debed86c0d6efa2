import { runAction } from '../actions/action.ts';
import { reportStep } from '../actions/report.ts';

await runAction(reportStep);
