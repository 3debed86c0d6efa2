import { runAction } from '../actions/action.ts';
import { reportStep } from '../actions/report.ts';

void runAction('report', reportStep);
