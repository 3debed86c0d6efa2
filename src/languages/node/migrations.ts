import type { ProjectFiles } from '../../scaffold/files.ts';
import type { MigrationTool } from '../../scaffold/migrations.ts';
import { packageManager } from './init/package-manager.ts';

interface Tool extends Omit<MigrationTool, 'configuration'> {
  package: string;
  /** One of these shows that the project has migrations for it. */
  sign: RegExp;
  configuration?: RegExp;
}

const IN_MIGRATIONS = /(^|\/)migrations\/[^/]+\.([cm]?[jt]s|sql)$/;

const TOOLS: Tool[] = [
  {
    name: 'Prisma',
    package: 'prisma',
    command: 'prisma migrate deploy',
    sign: /(^|\/)migrations\/[^/]+\/migration\.sql$/,
    configuration: /\.prisma$|^prisma\.config\.\w+$/,
    inTests: /prisma (migrate|db push)/,
  },
  {
    name: 'Drizzle',
    package: 'drizzle-kit',
    command: 'drizzle-kit migrate',
    sign: /(^|\/)meta\/_journal\.json$/,
    configuration: /^drizzle\.config\.\w+$/,
    inTests: /\/migrator['"]|drizzle-kit/,
  },
  {
    name: 'Knex',
    package: 'knex',
    command: 'knex migrate:latest',
    sign: /^knexfile\.\w+$/,
    configuration: /^knexfile\.\w+$/,
    inTests: /\.migrate\.|createTable/,
  },
  {
    name: 'Sequelize',
    package: 'sequelize-cli',
    command: 'sequelize-cli db:migrate',
    sign: IN_MIGRATIONS,
    configuration: /(^|\/)config\/(config|database)\.js(on)?$/,
    inTests: /\.sync\(|umzug/i,
  },
  {
    name: 'node-pg-migrate',
    package: 'node-pg-migrate',
    command: 'node-pg-migrate up',
    sign: IN_MIGRATIONS,
    inTests: /node-pg-migrate/,
  },
  {
    name: 'dbmate',
    package: 'dbmate',
    command: 'dbmate --no-dump-schema migrate',
    sign: /^db\/migrations\//,
    inTests: /dbmate/,
  },
];

export function migrationTool(files: ProjectFiles): MigrationTool | undefined {
  const manifest = files.read('package.json');
  const tool = TOOLS.find((each) => manifest.includes(`"${each.package}"`) && files.find(each.sign).length > 0);
  if (!tool) return undefined;
  const { name, command, configuration, inTests } = tool;
  return {
    name,
    command: `${packageManager(files).exec} ${command}`,
    configuration: configuration && files.read(...files.find(configuration)),
    inTests,
  };
}
