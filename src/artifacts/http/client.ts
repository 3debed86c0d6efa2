import { setMaxListeners } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import { memoize } from '../../shared/async.ts';
import type { Environment } from '../../shared/settings.ts';
import { type ProxyRule, proxyFor } from './proxy.ts';

/** The header gives seconds, or a date. */
function parseRetryAfter(header: string): number | undefined {
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  const date = Date.parse(header);
  return Number.isNaN(date) ? undefined : Math.max(date - Date.now(), 0);
}

/** An answer that is not the file. */
export class BadResponse extends Error {
  readonly status: number;
  /** In milliseconds. */
  readonly retryAfter: number | undefined;

  constructor(message: string, status = 0, retryAfter?: string) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter ? parseRetryAfter(retryAfter) : undefined;
  }
}

export interface HttpClient {
  /** The body of a 200. The headers go only to URLs that start with `scope`, however the request is redirected. */
  get(url: string, secret?: { scope: string; headers: Record<string, string> }): Promise<IncomingMessage>;
  close(): void;
}

const MAX_REDIRECTS = 10;
const STALL_SECONDS = 15;
const POOL = { keepAlive: true, maxSockets: 16 };

async function proxyAgent(isSecure: boolean, proxy: string, signal: AbortSignal): Promise<http.Agent> {
  const { HttpProxyAgent, HttpsProxyAgent } = await import('../../libraries/proxy-agents.ts');
  const options = { ...POOL, signal };
  return isSecure ? new HttpsProxyAgent(proxy, options) : new HttpProxyAgent(proxy, options);
}

/** Where an answer redirects to. Throws for any other answer, and for a step from HTTPS down to HTTP. */
function redirectTarget({ statusCode = 0, statusMessage, headers }: IncomingMessage, from: URL): URL {
  if (statusCode < 300 || statusCode > 399 || !headers.location) {
    throw new BadResponse(`${statusCode} ${statusMessage}`.trim(), statusCode, headers['retry-after']);
  }
  const target = URL.parse(headers.location, from.href);
  if (target && [from.protocol, 'https:'].includes(target.protocol)) return target;
  throw new BadResponse('a redirect to an insecure address', statusCode);
}

export function httpClient(env: Environment, proxies: ProxyRule[], stop: AbortSignal): HttpClient {
  const closed = new AbortController();
  const signal = AbortSignal.any([stop, closed.signal]);
  setMaxListeners(0, signal);
  const seconds = Number(env.DB_MATRIX_STALL_SECONDS) || STALL_SECONDS;
  const agents: http.Agent[] = [];
  const transportFor = memoize(
    (isSecure: boolean, proxy: string | undefined) => `${isSecure} ${proxy}`,
    async (isSecure, proxy) => {
      const { get, Agent } = isSecure ? await import('node:https') : http;
      const agent = proxy ? await proxyAgent(isSecure, proxy, signal) : new Agent(POOL);
      agents.push(agent);
      return { get, agent, proxy };
    },
  );

  async function send(url: URL, headers: Record<string, string>): Promise<IncomingMessage> {
    const { get, agent, proxy } = await transportFor(url.protocol === 'https:', proxyFor(url, proxies, env));
    return new Promise((resolve, reject) => {
      let body: IncomingMessage | undefined;
      const options = { agent, signal, timeout: seconds * 1000, headers: { 'user-agent': 'db-matrix', ...headers } };
      const request = get(url, options, (response) => {
        body = response;
        resolve(response);
      });
      const stalled = () => {
        const error = new Error(`no data for ${seconds} s`);
        (body ?? request).destroy(error);
        reject(error);
      };
      request.on('error', reject).on('timeout', stalled);
      // The request's own timer starts only once a proxy has made the connection.
      const connecting = proxy ? setTimeout(stalled, seconds * 4000).unref() : undefined;
      request.on('socket', () => clearTimeout(connecting));
    });
  }

  return {
    async get(address, secret) {
      let url = new URL(address);
      for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const headers = secret && url.href.startsWith(secret.scope) ? secret.headers : {};
        const response = await send(url, headers);
        if (response.statusCode === 200) return response;
        response.on('error', () => {}).resume();
        url = redirectTarget(response, url);
      }
      throw new BadResponse(`more than ${MAX_REDIRECTS} redirects`, 310);
    },
    close() {
      closed.abort();
      for (const agent of agents) agent.destroy();
    },
  };
}

/** A small body, whole. */
export async function readBody(body: AsyncIterable<Buffer>, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) throw new BadResponse(`an answer of more than ${limit} bytes`, 413);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
