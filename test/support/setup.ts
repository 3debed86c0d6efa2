import { existsSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { FAST_JDK } from '../rig/places.mjs';

if (existsSync(`${FAST_JDK}.done`)) {
  process.env.JAVA_HOME = FAST_JDK;
  process.env.PATH = [path.join(FAST_JDK, 'bin'), process.env.PATH].join(path.delimiter);
}

fc.configureGlobal({ seed: 20261220 });

// The bundles silence @actions/glob. Tests that import the source must do it themselves.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text, ...rest) => String(text).startsWith('::debug::') || write(text, ...rest);
