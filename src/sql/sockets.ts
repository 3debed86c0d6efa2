import { Socket } from 'node:net';

/** Sockets that can all be closed at once, whatever state their protocol is in. */
export function socketPool() {
  const sockets = new Set<Socket>();
  return {
    create(): Socket {
      const socket = new Socket().setNoDelay();
      sockets.add(socket);
      return socket.on('close', () => sockets.delete(socket));
    },
    dispose(): void {
      for (const socket of sockets) socket.destroy();
    },
  };
}
