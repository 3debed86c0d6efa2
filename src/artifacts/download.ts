import { setMaxListeners } from 'node:events';
import { awaitedLater } from '../shared/async.ts';
import type { Logger } from '../shared/log.ts';
import type { Environment } from '../shared/settings.ts';
import type { Dependency } from './coordinates.ts';
import { Fetcher } from './fetcher.ts';
import { httpClient } from './http/client.ts';
import type { Platform } from './maven/activation.ts';
import { resolveGraph } from './maven/graph.ts';
import { modelBuilder } from './maven/model.ts';
import { isDynamic } from './maven/versions.ts';
import type { Sources } from './sources.ts';
import { ArtifactStore } from './store.ts';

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
  const artifacts = new ArtifactStore(store, sources, new Fetcher(http, log, signal), log);
  const started: Promise<unknown>[] = [];

  return {
    /** The version that each dynamic one stands for today. */
    resolveVersions(dependencies: Dependency[]): Promise<string[]> {
      return Promise.all(dependencies.map((dependency) => artifacts.resolveVersion(dependency)));
    },

    async resolve(roots: Dependency[]): Promise<{ jars: string[]; isChangeable: boolean }> {
      const graph = await resolveGraph(roots, {
        model: modelBuilder((coordinate, required) => artifacts.pom(coordinate, required), platform),
        resolveVersion(dependency, accept) {
          // What the roots' own versions stand for is part of the result's key.
          if (isDynamic(dependency.version) && !roots.includes(dependency)) artifacts.isChangeable = true;
          return artifacts.resolveVersion(dependency, accept);
        },
        onSelected: (jar) => started.push(awaitedLater(artifacts.jar(jar))),
      });
      const files = await Promise.all(graph.map((jar) => artifacts.jar(jar)));
      return { jars: files.filter((file) => file !== undefined), isChangeable: artifacts.isChangeable };
    },

    async close(): Promise<void> {
      closing.abort();
      http.close();
      await Promise.allSettled(started);
    },
  };
}
