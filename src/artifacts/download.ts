import { setMaxListeners } from 'node:events';
import { awaitedLater } from '../shared/async.ts';
import type { Logger } from '../shared/log.ts';
import type { Environment } from '../shared/settings.ts';
import { artifactStore } from './artifacts.ts';
import type { Dependency } from './coordinates.ts';
import { Fetcher } from './fetcher.ts';
import { httpClient } from './http/client.ts';
import type { Platform } from './maven/activation.ts';
import { resolveGraph } from './maven/graph.ts';
import { modelBuilder } from './maven/model.ts';
import { isDynamic } from './maven/versions.ts';
import type { Sources } from './sources.ts';

/** One resolution's use of the network. `close` ends every request, and waits until no file is being written. */
export function openDownloads(
  store: string,
  sources: Sources,
  platform: Platform,
  env: Environment,
  log: Logger,
  stop: AbortSignal,
) {
  const closing = new AbortController();
  const signal = AbortSignal.any([stop, closing.signal]);
  setMaxListeners(0, signal);
  const http = httpClient(env, sources.proxies, signal);
  const artifacts = artifactStore(store, sources, new Fetcher(http, log, signal), log);
  const started: Promise<unknown>[] = [];

  return {
    /** The version that each dynamic one stands for today. */
    pinned: (dependencies: Dependency[]) => Promise.all(dependencies.map((dependency) => artifacts.pin(dependency))),

    async resolve(roots: Dependency[]): Promise<{ jars: string[]; changeable: boolean }> {
      const asked = new Set(roots);
      const graph = await resolveGraph(roots, {
        model: modelBuilder(artifacts.pom, platform),
        pin(dependency, accept) {
          artifacts.state.changeable ||= isDynamic(dependency.version) && !asked.has(dependency);
          return artifacts.pin(dependency, accept);
        },
        chosen: (jar) => started.push(awaitedLater(artifacts.jar(jar))),
      });
      const files = await Promise.all(graph.map((jar) => artifacts.jar(jar)));
      return { jars: files.filter((file) => file !== undefined), changeable: artifacts.state.changeable };
    },

    async close(): Promise<void> {
      closing.abort();
      http.close();
      await Promise.allSettled(started);
    },
  };
}
