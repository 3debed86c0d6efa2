import type { Duplex } from 'node:stream';
import type { Client, Submittable } from 'pg';
import type { Bytes } from '../../sql/connection.ts';

const HEADER = 5;

/** A message of the protocol: its letter, its length and its body. */
function message(letter: string, body: Bytes, endsWithZero: boolean): Buffer {
  const buffer = Buffer.allocUnsafe(HEADER + body.length + Number(endsWithZero));
  buffer.write(letter, 'latin1');
  buffer.writeInt32BE(buffer.length - 1, 1);
  buffer.write(body, HEADER, 'latin1');
  if (endsWithZero) buffer[buffer.length - 1] = 0;
  return buffer;
}

async function copyRows(stream: Duplex, rows: AsyncIterable<Bytes>, hasFailed: () => boolean): Promise<void> {
  for await (const block of rows) {
    if (hasFailed()) return;
    await new Promise((resolve) => stream.write(message('d', block, false), resolve));
  }
  stream.write(message('c', '', false));
}

/**
 * Runs one statement whose bytes must not change, and drops the rows that it selects. `pg` itself, and so
 * `pg-copy-streams`, can send a statement only as UTF-8.
 */
export function sendBytes(client: Client, sql: Bytes, rows?: AsyncIterable<Bytes>): Promise<void> {
  const { stream } = client.connection;
  const ignore = () => {};
  return new Promise((resolve, reject) => {
    let hasFailed = false;
    const fail = (error: unknown) => {
      hasFailed = true;
      reject(error);
    };
    const query: Submittable & Record<string, unknown> = {
      submit: () => void stream.write(message('Q', sql, true)),
      handleCopyInResponse() {
        if (rows) copyRows(stream, rows, () => hasFailed).catch(fail);
        else stream.write(message('f', 'the script has no rows here', true));
      },
      handleError: fail,
      handleReadyForQuery: () => resolve(),
      handleRowDescription: ignore,
      handleDataRow: ignore,
      handleCopyData: ignore,
      handleCommandComplete: ignore,
      handleEmptyQuery: ignore,
    };
    client.query(query);
  });
}
