import fc from 'fast-check';
import { isDebugLine } from './debug-lines.ts';

fc.configureGlobal({ seed: 20261220 });

const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text, ...rest) => isDebugLine(text) || write(text, ...rest);
