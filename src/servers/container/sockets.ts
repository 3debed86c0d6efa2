// The table of TCP sockets that Linux keeps for each network stack, in /proc/net/tcp and tcp6.

/** Its addresses are as the table has them: hexadecimal, with the bytes of each word in reverse. */
export interface Socket {
  address: string;
  port: number;
  otherAddress: string;
  state: string;
}

const [ESTABLISHED, LISTENING] = ['01', '0A'];
const HEADING = /^\s*sl\s+local_address/m;
const ROW = /^\s*\d+: ([\dA-F]+):([\dA-F]{4}) ([\dA-F]+):[\dA-F]{4} ([\dA-F]{2}) /gm;
/** 127.x.x.x, the same as an IPv6 address, and ::1. */
const LOOPBACK = /^((0{16}F{4}0{4})?[\dA-F]{6}7F|0{24}01000000)$/;

/** `undefined` if the text has no such table. */
export function socketsIn(text: string): Socket[] | undefined {
  if (!HEADING.test(text)) return undefined;
  return [...text.matchAll(ROW)].map(([, address = '', port = '', otherAddress = '', state = '']) => ({
    address,
    port: Number.parseInt(port, 16),
    otherAddress,
    state,
  }));
}

export function isOpenToOutside({ address, otherAddress, state }: Socket): boolean {
  return state === ESTABLISHED && otherAddress !== address && !LOOPBACK.test(otherAddress);
}

export function listensToOutside({ address, state }: Socket): boolean {
  return state === LISTENING && !LOOPBACK.test(address);
}
