import type { Login } from '../../sql/connection.ts';
import type { ClientTools } from '../client-tools.ts';
import { seriesOf, toolDefaults } from '../mysql/client-tools.ts';
import { tlsOf } from '../mysql/connection-strings.ts';

/** From 11.4 on the tools verify the server unless they are told not to, and so refuse one that has no TLS. */
function tlsFlags(login: Login): string[] {
  const mode = tlsOf(login);
  if (mode === 'verified') return ['--ssl', '--ssl-verify-server-cert'];
  return [...(mode === 'unverified' ? ['--ssl'] : []), '--skip-ssl-verify-server-cert'];
}

export const clientTools: ClientTools = {
  needed: [
    ['mariadb-dump', 'mysqldump'],
    ['mariadb', 'mysql'],
  ],
  others: ['admin', 'check', 'import', 'show'].map((name) => [`mariadb-${name}`, `mysql${name}`]),
  distance(output, server) {
    const version = /(\d+\.\d+)\.\d+-MariaDB/.exec(output)?.[1];
    return version ? Math.abs(seriesOf(version) - seriesOf(server)) : undefined;
  },
  areInBuild: true,
  howToInstall: () => 'Install mariadb-client (Debian, Ubuntu) or mariadb (Homebrew).',
  defaults: (login) => toolDefaults(login, tlsFlags(login)),
};
