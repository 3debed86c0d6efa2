// Our own requests to DB_FRESH_URL.

import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import type { Lease } from './endpoint.ts';
import type { Usage } from './pool.ts';

async function send(url: string, signal: AbortSignal): Promise<{ status: number; body: string }> {
  const { request } = await import('node:http');
  try {
    // With an agent of its own, it passes by any proxy of the environment's.
    const [response] = await once(request(url, { method: 'POST', signal, agent: false }).end(), 'response');
    return { status: response.statusCode, body: await text(response) };
  } catch (error) {
    signal.throwIfAborted();
    throw new Failure(`The process that lends fresh databases does not answer: ${messageOf(error)}`, {
      remedy: 'Set the profile up again, and take DB_FRESH_URL from that set-up.',
    });
  }
}

async function post<T>(url: string, signal: AbortSignal): Promise<T> {
  const { status, body } = await send(url, signal);
  const answer = JSON.parse(body || '{}');
  if (status >= 400) throw new Failure(answer.error);
  return answer;
}

export const requestLease = (url: string, signal: AbortSignal) => post<Lease>(url, signal);
export const requestOpen = (url: string, signal: AbortSignal) => post<void>(`${url}/open`, signal);
export const requestClose = (url: string, signal: AbortSignal) => post<void>(`${url}/close`, signal);
export const requestUsage = (url: string, since: number, signal: AbortSignal) =>
  post<Usage>(`${url}/settle?since=${since}`, signal);
