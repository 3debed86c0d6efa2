import { terminalLog } from '../io/terminal-log.ts';
import { Failure, problemsOf } from '../shared/errors.ts';
import { kindOf } from '../shared/files.ts';
import { interruptSignal } from '../shared/interrupt.ts';
import type { Environment } from '../shared/settings.ts';
import { startHere } from './provision.ts';
import type { Session } from './session.ts';
import { readHeader, StateDirectory } from './store.ts';
import { replay } from './teardown.ts';

const STOP_INTERVAL = 100;

/** Starts a session's database for `wait: false`, after the process that asked for it has returned. */
export async function work(directory: string, env: Environment): Promise<void> {
  const header = await readHeader(directory);
  const session: Session | undefined = header && new StateDirectory(directory, header);
  const request = await session?.read('request');
  if (!session || !request) return;
  const stop = new AbortController();
  setInterval(async () => {
    if (!kindOf(directory) || (await session.read('stop'))) stop.abort(new Failure('The set-up was torn down.'));
  }, STOP_INTERVAL);
  const context = {
    settings: { ...request.settings, env },
    log: terminalLog(request.settings.root, env),
    signal: AbortSignal.any([stop.signal, interruptSignal()]),
  };
  for (const secret of request.secrets) context.log.mask(secret);
  try {
    await startHere(request.plan, session, context, (database) => session.write('address', database));
  } catch (error) {
    if (stop.signal.aborted) return;
    for (const kind of ['container', 'port', 'lease'] as const) await replay(session, context, kind);
    await session.write('failed', problemsOf(error));
  }
}
