import fc from 'fast-check';

fc.configureGlobal({ seed: 20261220 });

// The bundles silence @actions/glob. Tests that import the source must do it themselves.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text, ...rest) => String(text).startsWith('::debug::') || write(text, ...rest);
