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

/** The `dist` field of a published version. */
interface Dist {
  integrity?: string;
  shasum?: string;
}

function checksumIn({ integrity = '', shasum }: Dist): Checksum | undefined {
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

  /** One field of what the registry says. npm prints a list, or its only item, or nothing. */
  async function view<T>(specifier: string, field: string): Promise<T[]> {
    const json = await npm('view', specifier, field, '--json');
    return json ? [JSON.parse(json)].flat() : [];
  }

  /** Gives the archive. */
  async function pack(specifier: string, directory: string): Promise<string | undefined> {
    const progress = log.progress(specifier);
    const started = Date.now();
    const timer = setInterval(() => progress.update(`${Math.round((Date.now() - started) / SECOND)} s`), SECOND / 4);
    try {
      await npm('pack', specifier, '--ignore-scripts', '--pack-destination', directory);
    } finally {
      clearInterval(timer);
      progress.done();
    }
    const archive = (await readdir(directory)).find((each) => each.endsWith('.tgz'));
    return archive && path.join(directory, archive);
  }

  return {
    name: `the npm package ${name}`,
    close() {},
    versions: () => view<string>(name, 'versions'),
    async download(version, directory) {
      const specifier = `${name}@${version}`;
      const [dist = {}] = await view<Dist>(specifier, 'dist');
      const checksum = checksumIn(dist);
      const file = checksum && (await pack(specifier, directory));
      if (!file || !(await isIntact(file, checksum))) {
        throw new Failure(`${specifier} has no checksum, or does not match it.`, { remedy: "Check npm's registry." });
      }
      log.info(`Downloaded ${specifier} (${megabytes((await stat(file)).size)})`);
      return file;
    },
  };
}
