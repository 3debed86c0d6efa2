import type { ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';

export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  if (files.find(/ModelSnapshot\.cs$/).length === 0) return undefined;
  const needs = "install dotnet-ef, see that it takes the profile's connection string";
  return { name: 'Entity Framework', command: 'dotnet ef database update', needs };
}
