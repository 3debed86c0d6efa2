import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { ExtraCa } from '../language.ts';

/** node-postgres reads PGSSLMODE but not PGSSLROOTCERT, and the URLs of mysql2 and mariadb can name no file. */
export const extraCa: ExtraCa = {
  variable: 'NODE_EXTRA_CA_CERTS',
  async valueFor(caFiles, own) {
    const [first = ''] = caFiles;
    const cas = await Promise.all(caFiles.map((file) => readFile(file, 'utf8')));
    const trusted = own ? await readFile(own, 'utf8').catch(() => '') : '';
    const all = [...cas.filter((ca) => !trusted.includes(ca)), trusted].join('');
    if (all === cas[0]) return first;
    // The variable names only one file.
    const bundle = path.join(path.dirname(first), 'bundle.pem');
    await writeFile(bundle, all);
    return bundle;
  },
};
