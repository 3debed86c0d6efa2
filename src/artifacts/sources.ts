import type { ProxyRule } from './http/proxy.ts';

/** A Maven layout, with the headers that are for it alone. */
export interface Remote {
  url: string;
  headers: Record<string, string>;
}

export function isOnDisk({ url }: Remote): boolean {
  return url.startsWith('file:');
}

/** Every place that drivers may come from, in the order of asking. */
export interface Sources {
  remotes: Remote[];
  flatDirectories: string[];
  localRepository: string;
  /** The `repositories` input was given, so the local repository is no source of its own. */
  restricted: boolean;
  proxies: ProxyRule[];
}
