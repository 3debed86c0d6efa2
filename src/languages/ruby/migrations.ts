import type { ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';

/** Rails lays DATABASE_URL over its database.yml. */
export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  if (!files.has('bin/rails') || !files.has('db/migrate')) return undefined;
  const task = files.has('db/schema.rb') ? 'db:schema:load' : 'db:migrate';
  return { name: 'Rails', command: `RAILS_ENV=test bin/rails ${task}` };
}
