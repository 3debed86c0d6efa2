import { PassThrough, pipeline, Readable } from 'node:stream';
import { type ProcessOptions, startProcess } from '../../shared/processes/process.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import { MINUTE } from '../../shared/time.ts';

export type ToolOptions = Pick<ProcessOptions, 'env' | 'signal' | 'undoLog'>;

/**
 * Unpacks with the machine's own `xz` if it has one. The library would do everywhere, but takes up to twice the time,
 * and this is the largest part of a first start.
 */
export async function* decompressXz(packed: Readable, options: ToolOptions): AsyncGenerator<Uint8Array> {
  const program = findCommand('xz', options.env);
  if (!program) {
    const { XzReadableStream } = await import('../../libraries/archives.ts');
    return yield* new XzReadableStream(Readable.toWeb(packed));
  }
  const over = new AbortController();
  const signal = AbortSignal.any([options.signal, over.signal]);
  // Node drops what nobody reads of a process that has ended.
  const output = new PassThrough();
  const { ended } = await startProcess(
    [program, '-dc'],
    { ...options, signal, limit: 10 * MINUTE },
    {
      stdio: ['pipe', 'pipe', 'ignore'],
      connect({ stdin, stdout }) {
        if (stdin) pipeline(packed, stdin, () => {});
        stdout?.pipe(output);
      },
    },
  );
  try {
    yield* output;
    if ((await ended).exitCode !== 0) throw new Error('xz cannot read it');
  } finally {
    over.abort();
    await ended;
  }
}
