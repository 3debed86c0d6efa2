import { quote } from 'shlex';
import { isAside, type ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';
import { pythonOf } from './init/packages.ts';

/** Django is not here, since it makes and migrates a test database by itself. */
export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  const ownFiles = (pattern: RegExp) => files.find(pattern).filter((name) => !isAside(name));
  const environment = files.read(...ownFiles(/(^|\/)env\.py$/));
  if (!environment.includes('alembic')) return undefined;
  const [ini = 'alembic.ini'] = ownFiles(/(^|\/)alembic\.ini$/);
  const option = ini === 'alembic.ini' ? '' : ` -c ${quote(ini)}`;
  const isFlasks = environment.includes('current_app');
  return {
    name: isFlasks ? 'Flask-Migrate' : 'Alembic',
    command: `${pythonOf(files)} -m ${isFlasks ? 'flask db upgrade' : `alembic${option} upgrade head`}`,
    configuration: environment,
    inTests: /create_all|drop_all|alembic|flask_migrate/,
  };
}
