import path from 'node:path';
import { SERVERS } from '../rig/places.mjs';

export const NATIVE = 'dependencies: []\nnative: always\n';

/** The environment of a machine on which MySQL is installed. */
export const WITH_MYSQL = { PATH: `${process.env.PATH}:${path.join(SERVERS, 'mysql-8', 'bin')}` };
