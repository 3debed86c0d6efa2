import path from 'node:path';
import type { ExtraCa } from '../language.ts';
import { testCache } from './test-cache.ts';

/** Where Go and OpenSSL look while the variable is not set. */
const USUAL_DIRECTORIES = '/etc/ssl/certs:/etc/pki/tls/certs';

/** go-sql-driver's DSN can name no file. */
export const extraCa: ExtraCa = {
  variable: 'SSL_CERT_DIR',
  signs: testCache.signs,
  os: 'linux',
  asIfUnset: USUAL_DIRECTORIES,
  valueFor(caFiles, own) {
    const directories = (own || USUAL_DIRECTORIES).split(':');
    return [...new Set([...directories, ...caFiles.map((file) => path.dirname(file))])].join(':');
  },
};
