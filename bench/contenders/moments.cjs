// Loaded ahead of the CLI, this notes when it first starts each program and first connects to its server.
const { subscribe } = require('node:diagnostics_channel');
const { writeFileSync } = require('node:fs');
const path = require('node:path');

const moments = { loading: performance.now() };

subscribe('child_process', ({ process: child }) => {
  const started = performance.now();
  child.on('spawn', () => {
    const [program, ...args] = child.spawnargs;
    const isServer = path.basename(program) === 'postgres' && !args.includes('--single');
    const name = isServer ? 'server' : path.basename(program);
    moments[name] ??= started;
  });
});

subscribe('net.client.socket', () => {
  if (moments.server) moments.login ??= performance.now();
});

process.on('exit', () => writeFileSync(process.env.BENCH_MOMENTS, JSON.stringify(moments)));
