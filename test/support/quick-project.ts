import path from 'node:path';
import { vi } from 'vitest';
import { runCli } from '../../src/cli/program.ts';
import { isDebugLine } from './debug-lines.ts';
import { workspace } from './project.ts';

/** Takes what this process writes, until `stop`. */
function captureOutput() {
  const output = { stdout: '', stderr: '', all: '' };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk) => {
      if (isDebugLine(chunk)) return true;
      output[name] += chunk;
      output.all += chunk;
      return true;
    }),
  );
  const stop = () => {
    for (const spy of spies) spy.mockRestore();
  };
  return { output, stop };
}

/** A workspace whose `cli` calls the source in this process, one command at a time. It needs no bundle. */
export function quickProject(files = {}, options = {}) {
  const space = workspace(files, options);
  async function cli(args, { cwd = '.', env = {} } = {}) {
    const { output, stop } = captureOutput();
    const code = await runCli(args, path.join(space.root, cwd), { ...space.env, ...env }).finally(stop);
    return { code, ...output, json: () => JSON.parse(output.stdout) };
  }
  return { ...space, cli };
}
