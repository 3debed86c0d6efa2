import type { ClientTools } from '../client-tools.ts';
import { versionIn } from './other-builds.ts';
import { libpqParameters } from './parameters.ts';

/** From this version on, each dump sets transaction_timeout, which an older server refuses to load. */
const FIRST_WITH_TRANSACTION_TIMEOUT = 17;
const OTHERS = 'pg_dumpall pg_isready createdb dropdb createuser dropuser vacuumdb reindexdb clusterdb pgbench';

const majorOf = (text = '') => Number(/\d+/.exec(text)?.[0]);

export const clientTools: ClientTools = {
  needed: [['pg_dump'], ['pg_restore'], ['psql']],
  others: OTHERS.split(' ').map((name) => [name]),
  distance(output, server) {
    const [ofTool, ofServer] = [majorOf(versionIn(output)), majorOf(server)];
    const canDump = ofTool >= ofServer;
    const canLoadItsDump = ofTool < FIRST_WITH_TRANSACTION_TIMEOUT || ofServer >= FIRST_WITH_TRANSACTION_TIMEOUT;
    return canDump && canLoadItsDump ? ofTool - ofServer : undefined;
  },
  inImage: ['/usr/lib/postgresql/*/bin'],
  needsTls: (login) => /^(require|verify)/.test(libpqParameters(login).get('sslmode') ?? ''),
  howToInstall(server) {
    const major = majorOf(server);
    return `Install postgresql-client-${major} (Debian, Ubuntu), postgresql@${major} (Homebrew) or postgresql=${major} (conda-forge).`;
  },
};
