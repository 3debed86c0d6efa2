import { connect } from 'node:net';
import type { Login } from '../sql/connection.ts';

/**
 * Rejects unless the port takes a connection, and keeps it for `ms` or says something. A runtime's forwarder takes
 * any connection, and closes it when nothing listens behind it.
 */
export function probePort({ host, port = 0 }: Pick<Login, 'host' | 'port'>, ms: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host, port });
    const succeed = () => {
      resolve();
      socket.destroy();
    };
    socket.on('connect', () => socket.setTimeout(ms, succeed));
    socket.on('data', succeed);
    socket.on('error', reject);
    socket.on('close', () => reject(new Error(`nothing answers at port ${port}`)));
    // The wait for a connection has its caller's limit, and must not keep the process alive after that.
    socket.unref();
  });
}
