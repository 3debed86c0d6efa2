// On Linux, an image's programs run outside it if they bring their libraries and their loader. They then have the
// caller's files, terminal and network, which "docker exec" could not give them.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { ClientTools } from '../../engines/client-tools.ts';
import type { EngineName } from '../../engines/registry.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { MINUTE } from '../../shared/time.ts';
import { type ContainerRef, inspect, runtimeCommand } from '../container/runtime.ts';
import type { DatabaseContext } from '../context.ts';
import { entryName } from '../native/find-build.ts';
import { buildsIn, keptOrMade } from '../native/store.ts';
import type { Place } from './place.ts';

const TIME_LIMIT = 2 * MINUTE;
const LOADER = /^ld(-linux|-musl|64)/;
const PATH_OPTION = '--argv0';

/**
 * Gathers the tools in a new directory, and prints its path. `$0` lists more places than the PATH, and each argument has
 * the names of one tool. ldd fails for a script, such as Debian's wrapper, so that is passed over.
 */
const GATHER = `set -e
gathered=$(mktemp -d)
mkdir "$gathered/bin" "$gathered/lib"
for names; do
  for directory in $(echo "$PATH" | tr : ' ') $0; do
    for name in $names; do
      libraries=$(ldd "$directory/$name" 2>/dev/null) || continue
      cp -L "$directory/$name" "$gathered/bin"
      for word in $libraries; do
        case $word in /*) [ -e "$gathered/lib/\${word##*/}" ] || cp -L "$word" "$gathered/lib" ;; esac
      done
      continue 3
    done
  done
done
echo "$gathered"`;

async function copyOut({ runtime, name }: ContainerRef, tools: ClientTools, to: string, context: DatabaseContext) {
  const run = async (...args: string[]) => {
    const { ok, stdout, stderr } = await runtimeCommand(runtime, args, context, { limit: TIME_LIMIT });
    if (!ok) throw new Failure(`They cannot be copied from the container: ${stderr || stdout}`);
    return stdout;
  };
  const names = [...tools.needed, ...tools.others].map((tool) => tool.join(' '));
  const gathered = await run('exec', name, 'sh', '-c', GATHER, (tools.inImage ?? []).join(' '), ...names);
  await run('cp', `${name}:${gathered}`, to);
  await run('exec', name, 'rm', '-r', gathered);
}

/** The tools of a container's image, which are kept in the store. None on other systems than Linux. */
export async function placesInContainer(
  container: ContainerRef,
  engine: EngineName,
  tools: ClientTools,
  context: DatabaseContext,
): Promise<Place[]> {
  if (process.platform !== 'linux') return [];
  const { found } = await inspect<{ Image?: string }>(container.runtime, 'container', container.name, context);
  if (!found?.Image) return [];
  const name = entryName(`clients+${engine}`, digest([found.Image, tools.needed, tools.others], 12));
  const home = await keptOrMade(path.join(buildsIn(context.settings.home), name), context, (directory) =>
    copyOut(container, tools, directory, context),
  );
  const libraries = path.join(home, 'lib');
  const loaderName = readdirSync(libraries).find((each) => LOADER.test(each));
  if (!loaderName) return [];
  const loader = path.join(libraries, loaderName);
  return [
    {
      directory: path.join(home, 'bin'),
      name: 'the image',
      loader: [loader, '--library-path', libraries],
      pathOption: readFileSync(loader).includes(PATH_OPTION) ? PATH_OPTION : undefined,
    },
  ];
}
