import path from 'node:path';
import { quote } from 'shlex';
import { isAside, type ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';

export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  const [first] = files.find(/(^|\/)\d[^/]*\.sql$/).filter((name) => !isAside(name));
  if (!files.has('go.mod') || !first) return undefined;
  const directory = quote(path.posix.dirname(first));
  if (/^--\s*\+goose up/im.test(files.read(first))) {
    const command = `GOOSE_DBSTRING="$DB_GO_DSN" goose -dir ${directory} up`;
    return { name: 'goose', command, needs: 'install it, set GOOSE_DRIVER' };
  }
  if (!/\.(up|down)\.sql$/.test(first)) return undefined;
  const command = `migrate -path ${directory} -database "$DATABASE_URL" up`;
  return { name: 'golang-migrate', command, needs: 'install it' };
}
