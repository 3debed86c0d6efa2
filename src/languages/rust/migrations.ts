import type { ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';

export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  const manifest = files.read('Cargo.toml');
  if (!files.has('migrations')) return undefined;
  if (/\bdiesel\b/.test(manifest))
    return { name: 'Diesel', command: 'diesel migration run', needs: 'install diesel_cli' };
  return /\bsqlx\b/.test(manifest)
    ? { name: 'sqlx', command: 'sqlx migrate run', needs: 'install sqlx-cli' }
    : undefined;
}
