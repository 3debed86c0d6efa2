import { closeSync, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NativeLaunch } from '../../engines/native.ts';
import { containerOf, nativeOf } from '../../engines/registry.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { type Ending, startProcess } from '../../shared/processes/process.ts';
import { processIdOf } from '../../shared/processes/process-id.ts';
import { SECOND } from '../../shared/time.ts';
import type { DatabaseContext, ServerUndo } from '../context.ts';
import { PORT_CLASH, remedyFor } from './causes.ts';
import type { Instance } from './instance.ts';
import { localeVariables } from './locale.ts';
import { readLog } from './monitor.ts';
import { readPidFile } from './stop.ts';
import { serverEnvironment } from './system.ts';

const LOG_LINES = 30;
const POLL_INTERVAL = 2;

export class PortTaken extends Failure {}

/** A launcher opens the log itself, which Windows allows only one to do. */
const outputFileOf = ({ isLauncher }: NativeLaunch, { logFile }: Instance) =>
  isLauncher ? `${logFile}.launcher` : logFile;

/** The server outlives this process, until its undo step ends it. */
async function spawnServer(launch: NativeLaunch, instance: Instance, { settings }: DatabaseContext) {
  const output = openSync(outputFileOf(launch, instance), 'w', 0o600);
  const { locale } = nativeOf(instance.step.engine);
  const env = { ...serverEnvironment(settings.env), ...localeVariables(locale, instance.dataDirectory) };
  const options = {
    cwd: instance.scratchDirectory,
    env,
    signal: new AbortController().signal,
    limit: Infinity,
    user: instance.user,
  };
  return startProcess(launch.command, options, { stdio: ['ignore', output, output] }).finally(() => closeSync(output));
}

async function failureOf(
  profile: string,
  { exitCode }: Ending,
  launch: NativeLaunch,
  instance: Instance,
): Promise<Failure> {
  const files = new Set([outputFileOf(launch, instance), instance.logFile]);
  const log = (await Promise.all([...files].map((file) => readLog(file)))).join('');
  const end = log.trimEnd().split(/\r?\n/).slice(-LOG_LINES).join('\n') || '(empty)';
  const message = `The database of "${profile}" (native) ended before it was ready.\nThe end of its log:\n${end.replace(/^/gm, '  | ')}`;
  if (PORT_CLASH.test(end))
    return new PortTaken(message, { remedy: 'Another program took the port. Set the profile up again.' });
  return new Failure(message, {
    remedy: remedyFor(log, exitCode) ?? "Check the profile's version and server-settings.",
  });
}

/** Resolves once the server has its port. Until then, whatever answers there is another's, and must get no SQL of ours. */
export async function startServer(
  profile: string,
  launch: NativeLaunch,
  instance: Instance,
  context: DatabaseContext,
): Promise<ServerUndo> {
  const { engine } = instance.step;
  const note = async (pid: number) => {
    const step = { ...instance.step, process: processIdOf(pid) };
    await instance.recorded.update(step);
    return step;
  };
  const { child, ended } = await spawnServer(launch, instance, context);
  if (launch.isLauncher || !child.pid) {
    const ending = await ended;
    const pid = Number(readPidFile(instance.step)[0]);
    if (ending.exitCode === 0 && pid > 0) return note(pid);
    throw await failureOf(profile, ending, launch, instance);
  }

  child.unref();
  const step = await note(child.pid);
  const seconds = context.settings.timeout ?? containerOf(engine).seconds;
  const deadline = Date.now() + seconds * SECOND;
  while (!nativeOf(engine).hasPort(readPidFile(step))) {
    const ending = await Promise.race([ended, sleep(POLL_INTERVAL)]);
    context.signal.throwIfAborted();
    if (ending) throw await failureOf(profile, ending, launch, instance);
    if (Date.now() > deadline) {
      const message = `The database of "${profile}" (native) was not ready within ${seconds} s. It has not opened its port.`;
      throw new Failure(`${message}\n${await readLog(instance.logFile)}`, { remedy: 'Raise timeout.' });
    }
  }
  return step;
}
