// DB_FRESH_URL. Below the secret path:
//   POST   /               lends a copy
//   DELETE /copies/NAME    takes it back
//   POST   /open, /close, /settle?since=MS    are for db-matrix itself

import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../shared/errors/errors.ts';
import { hideSecrets } from '../../shared/secrets/hide.ts';
import { type Lender, type LentDatabase, Refusal } from './lender.ts';

export interface Lease extends LentDatabase {
  release: string;
}

const HOST = '127.0.0.1';

/** A page's request says where it comes from. One through a name that has been pointed at us has that name as its host. */
function isFromBrowser({ headers }: IncomingMessage): boolean {
  const isToLoopback = /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? HOST);
  return headers.origin !== undefined || headers['sec-fetch-site'] !== undefined || !isToLoopback;
}

function isSame(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

class Endpoint {
  url = '';
  readonly #lender: Lender;
  readonly #token: string;

  constructor(lender: Lender, token: string) {
    this.#lender = lender;
    this.#token = token;
  }

  async #lease(response: ServerResponse): Promise<Lease> {
    const lent = await this.#lender.lend();
    // Its test has been stopped while it waited.
    if (response.destroyed) await this.#lender.takeBack(lent.name);
    return { ...lent, release: `${this.url}/copies/${encodeURIComponent(lent.name)}` };
  }

  async #takeBack(name: string): Promise<void> {
    if (await this.#lender.takeBack(decodeURIComponent(name))) return;
    throw new Refusal(404, 'That database has been given back already, or "reset" has taken it.');
  }

  /** Gives the body of the answer, if it has one. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    if (isFromBrowser(request)) throw new Refusal(403, "A browser's request is refused. Ask from the tests' process.");
    const { pathname, searchParams } = new URL(request.url ?? '', `http://${HOST}`);
    const [, token = '', place = '', name = ''] = pathname.split('/');
    if (!isSame(token, this.#token)) throw new Refusal(404, 'This is not the URL in DB_FRESH_URL.');
    switch (`${request.method} /${place}`) {
      case 'POST /':
        return this.#lease(response);
      case 'DELETE /copies':
        return this.#takeBack(name);
      case 'POST /open':
        return this.#lender.open();
      case 'POST /close':
        return this.#lender.close();
      case 'POST /settle':
        return this.#lender.settle(Number(searchParams.get('since')));
      default:
        throw new Refusal(405, 'Send POST to DB_FRESH_URL, and later DELETE to the "release" URL of its answer.');
    }
  }
}

/** Clients show the status line of a failure and seldom its body, so both have the message. */
function refuse(response: ServerResponse, error: unknown, secrets: string[]): void {
  const isRefusal = error instanceof Refusal;
  const message = isRefusal ? error.message : `No copy could be made: ${hideSecrets(messageOf(error), secrets)}`;
  const reason = `db-matrix: ${message}`.replace(/[^ -~]+/g, ' ').slice(0, 300);
  response.writeHead(isRefusal ? error.status : 500, reason, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ error: message }));
}

/** Listens on a free port of the loopback address. `token` is the secret part of its URL. */
export async function serve(
  lender: Lender,
  token: string,
  secrets: string[],
): Promise<{ url: string; server: Server }> {
  const endpoint = new Endpoint(lender, token);
  const server = createServer(async (request, response) => {
    request.resume();
    try {
      const body = await endpoint.answer(request, response);
      if (body === undefined) response.writeHead(204).end();
      else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    } catch (error) {
      refuse(response, error, secrets);
    }
  });
  // A test may be quiet for minutes, and a client that meets a closing connection does not send its POST again.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, HOST), 'listening');
  endpoint.url = `http://${HOST}:${(server.address() as AddressInfo).port}/${token}`;
  return { url: endpoint.url, server };
}
