import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { ENGINES } from '../../src/engines/registry.ts';
import { jdbcClient } from '../../src/sql/jdbc.ts';
import { scratch } from './files.ts';
import { project, yamlProfiles } from './project.ts';

export const docker = (...args) => execFileSync('docker', args, { encoding: 'utf8' }).trim();

export const containersOf = (profile) =>
  docker('ps', '--all', '--quiet', '--no-trunc', '--filter', `label=db-matrix.profile=${profile}`)
    .split('\n')
    .filter(Boolean);

/** A project with one profile, whose name no other test on the engine has. */
export function databaseProject(text, files = {}, options = {}) {
  const name = `db-${randomBytes(6)
    .toString('hex')
    .replace(/\d/g, (digit) => 'ghijklmnop'[digit])}`;
  const own = Object.entries(files).map(([file, content]) => [`databases/${name}/${file}`, content]);
  const app = project({ ...yamlProfiles({ [name]: text }), ...Object.fromEntries(own) }, options);
  const up = async (...args) => {
    const result = await app.cli(['up', name, '--json', ...args]);
    if (result.code !== 0) throw new Error(result.all);
    return result.json();
  };
  return { ...app, name, up, containers: () => containersOf(name) };
}

export const POSTGRES = 'engine: postgresql\ndependencies: []\n';

/** Logs in once, with no retry, by set-up's outputs alone. Gives the rows of the last statement. */
export async function sql(outputs, ...statements) {
  const jdbc = () =>
    jdbcClient({ classpath: outputs.classpath.split(path.delimiter), directory: scratch(), env: process.env });
  const client = await (ENGINES[outputs.engine].protocol?.client ?? jdbc)();
  try {
    const connection = await client.open({
      ...outputs,
      port: Number(outputs.port),
      jdbcUrl: outputs['jdbc-url'],
      driverClass: outputs['driver-class'],
    });
    let rows = [];
    for (const statement of statements) rows = await connection.query(statement);
    await connection.close();
    return rows;
  } finally {
    await client.dispose();
  }
}
