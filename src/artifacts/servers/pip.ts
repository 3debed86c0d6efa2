import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../shared/errors/errors.ts';
import { hashFile } from '../../shared/files/digest.ts';
import type { Logger } from '../../shared/log.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import { MINUTE } from '../../shared/time.ts';
import { megabytes } from '../jar-file.ts';
import type { ToolOptions } from './xz.ts';

/** One release of a Python package. */
export interface Wheel {
  name: string;
  version: string;
  /** Its files are those for this Python, whichever the user has. None of its Python code is run. */
  python: string;
  /** Of its file for each system. */
  sha256: Record<string, string>;
}

const TIME_LIMIT = 15 * MINUTE;
const WAYS_TO_PIP = [['pip3'], ['pip'], ['python3', '-m', 'pip'], ['python', '-m', 'pip'], ['py', '-m', 'pip']];

/** A command may be there and not work, such as a Python with no pip. */
async function findPip(options: ToolOptions): Promise<string[]> {
  for (const pip of WAYS_TO_PIP.filter(([program = '']) => findCommand(program, options.env))) {
    const answer = await captureCommand([...pip, '--version'], { ...options, limit: MINUTE }).catch(() =>
      options.signal.throwIfAborted(),
    );
    if (answer?.exitCode === 0) return pip;
  }
  throw new Failure('pip is not installed.');
}

/** Gives the file, in `directory`. pip itself fetches it, since it alone knows the user's index, token and proxy. */
export async function downloadWheel(wheel: Wheel, directory: string, options: ToolOptions, log: Logger) {
  const requirement = `${wheel.name}==${wheel.version}`;
  const onlyThatFile = ['--no-deps', '--only-binary=:all:', `--python-version=${wheel.python}`];
  const quietly = ['--quiet', '--no-input', '--disable-pip-version-check'];
  const command = [...(await findPip(options)), 'download', ...onlyThatFile, ...quietly, '--dest', directory];
  // Nothing is installed, and the hash is checked below.
  const env = { ...options.env, PIP_REQUIRE_VIRTUALENV: 'false', PIP_REQUIRE_HASHES: 'false' };
  log.info(`Fetching ${requirement} with pip`);
  const { stderr } = await captureCommand([...command, requirement], { ...options, env, limit: TIME_LIMIT });
  const name = (await readdir(directory)).find((each) => each.endsWith('.whl'));
  if (!name)
    throw new Failure(`pip could not fetch ${requirement}:\n${stderr.trim().split('\n').slice(-5).join('\n')}`);
  const file = path.join(directory, name);
  if (!Object.values(wheel.sha256).includes(await hashFile(file, 'sha256')))
    throw new Failure(`pip has fetched ${name}, which does not match its checksum.`);
  log.info(`Downloaded ${name} (${megabytes((await stat(file)).size)})`);
  return file;
}
