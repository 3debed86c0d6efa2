import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../shared/errors/errors.ts';
import type { Logger } from '../../shared/log.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import type { ProcessOptions } from '../../shared/processes/process.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { type Checksum, isIntact } from '../checksums.ts';
import { megabytes } from '../jar-file.ts';
import type { Catalogue } from './catalogue.ts';

const TIME_LIMIT = 15 * MINUTE;

function checksumIn({ integrity = '', shasum }: { integrity?: string; shasum?: string }): Checksum | undefined {
  const [, algorithm, value = ''] = /\b(sha(?:512|384|256|1))-(\S+)/.exec(integrity) ?? [];
  if (algorithm) return { algorithm, value: Buffer.from(value, 'base64').toString('hex') };
  return shasum ? { algorithm: 'sha1', value: shasum } : undefined;
}

/** The builds in a package. npm itself fetches them, since it alone knows the user's registry, token and proxy. */
export function npmCatalogue(name: string, options: Omit<ProcessOptions, 'limit'>, log: Logger): Catalogue {
  async function npm(...args: string[]): Promise<string> {
    const command = ['npm', ...args, '--loglevel=error', '--no-update-notifier', '--workspaces=false'];
    const { exitCode, stdout, stderr } = await captureCommand(command, { ...options, limit: TIME_LIMIT });
    if (exitCode === 0) return stdout;
    throw new Failure(`npm could not fetch ${name}:\n${stderr.trim().split('\n').slice(0, 5).join('\n')}`, {
      remedy: 'Check npm\'s registry and log-in, or name a Maven repository in the "repositories" input.',
    });
  }

  async function pack(specifier: string, directory: string): Promise<void> {
    const progress = log.progress(specifier);
    const started = Date.now();
    const timer = setInterval(() => progress.update(`${Math.round((Date.now() - started) / SECOND)} s`), SECOND / 4);
    try {
      await npm('pack', specifier, '--ignore-scripts', '--pack-destination', directory);
    } finally {
      clearInterval(timer);
      progress.done();
    }
  }

  return {
    name: `the npm package ${name}`,
    close() {},
    versions: async () => [JSON.parse((await npm('view', name, 'versions', '--json')) || '[]')].flat(),
    async download(version, directory) {
      const specifier = `${name}@${version}`;
      const [dist] = [JSON.parse((await npm('view', specifier, 'dist', '--json')) || '{}')].flat();
      const checksum = checksumIn(dist);
      if (checksum) await pack(specifier, directory);
      const file = path.join(directory, (await readdir(directory)).find((each) => each.endsWith('.tgz')) ?? 'none');
      if (!checksum || !(await isIntact(file, checksum))) {
        throw new Failure(`${specifier} has no checksum, or does not match it.`, { remedy: "Check npm's registry." });
      }
      log.info(`Downloaded ${specifier} (${megabytes((await stat(file)).size)})`);
      return file;
    },
  };
}
