import type { Login } from '../../sql/connection.ts';
import type { ClientTools, ToolDefaults } from '../client-tools.ts';
import { type TlsMode, tlsOf } from './connection-strings.ts';
import { mysqlOptionFile } from './family.ts';

/** As one number that grows with each series, such as 804 for 8.4. */
export function seriesOf(version = ''): number {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(version) ?? [];
  return Number(major) * 100 + Number(minor);
}

/** The password is no option of the file's, since that would win over the caller's own MYSQL_PWD. */
export function toolDefaults({ host, port, username, password, caFile }: Login, tlsFlags: string[]): ToolDefaults {
  const flags = ['--protocol=tcp', `--host=${host}`, `--port=${port}`, `--user=${username}`, ...tlsFlags];
  if (caFile) flags.push(`--ssl-ca=${caFile}`);
  return {
    options: mysqlOptionFile(flags, 'client'),
    flag: '--defaults-file=',
    unlessFirstArgument: '--no-defaults|--defaults-*|--login-path*',
    variables: password ? { MYSQL_PWD: password } : {},
  };
}

const SSL_MODES: Record<TlsMode, string> = { off: 'DISABLED', unverified: 'REQUIRED', verified: 'VERIFY_IDENTITY' };

function tlsFlags(login: Login): string[] {
  const mode = tlsOf(login);
  const flags = mode ? [`--ssl-mode=${SSL_MODES[mode]}`] : [];
  // Without TLS, the server's default authentication needs its public key.
  return mode === 'off' ? [...flags, '--loose-get-server-public-key'] : flags;
}

export const clientTools: ClientTools = {
  needed: [['mysqldump'], ['mysql']],
  others: [['mysqladmin'], ['mysqlcheck'], ['mysqlimport'], ['mysqlshow']],
  // The mysqldump of another major version asks for tables that the server lacks, or cannot log in.
  distance(output, server) {
    if (output.includes('MariaDB')) return undefined;
    const [ofTool, ofServer] = [seriesOf(/(?:Distrib|Ver) (\d+\.\d+)\.\d/.exec(output)?.[1]), seriesOf(server)];
    return Math.floor(ofTool / 100) === Math.floor(ofServer / 100) ? Math.abs(ofTool - ofServer) : undefined;
  },
  howToInstall(server) {
    const series = /\d+\.\d+/.exec(server)?.[0];
    return `Install the client of MySQL ${series}: mysql-client (Ubuntu, Homebrew, conda-forge) or Oracle's mysql-community-client.`;
  },
  defaults: (login) => toolDefaults(login, tlsFlags(login)),
};
