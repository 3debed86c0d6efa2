import { expect, test } from 'vitest';
import { initialised } from '../../support/init.ts';

const ALEMBIC = {
  'requirements.txt': 'sqlalchemy\nalembic\npsycopg2\npytest',
  'alembic.ini': '',
  'migrations/env.py': 'from alembic import context\nurl = os.environ["DATABASE_URL"]',
};
const PRISMA = {
  'package.json': '{ "devDependencies": { "prisma": "6" } }',
  'prisma/schema.prisma': 'datasource db {\n provider = "postgresql"\n url = env("DATABASE_URL")\n}',
  'prisma/migrations/1_first/migration.sql': '',
};
const knex = (knexfile) => ({
  'package.json': '{ "dependencies": { "knex": "3", "pg": "8" } }',
  'knexfile.js': knexfile,
});

test.for([
  ['python -m alembic upgrade head', ALEMBIC],
  ['npx prisma migrate deploy', PRISMA],
  ['pnpm exec prisma migrate deploy', { ...PRISMA, 'pnpm-lock.yaml': '' }],
  ['npx knex migrate:latest', knex('module.exports = { connection: process.env.DATABASE_URL }')],
  ['bin/rails db:schema:load', { Gemfile: 'gem "rails"', 'bin/rails': '', 'db/migrate/1.rb': '', 'db/schema.rb': '' }],
  ['mvn -B process-resources flyway:migrate', { 'pom.xml': '<project><a>flyway-maven-plugin</a></project>' }],
])('init writes migrate: %s', async ([command, files]) => {
  const { profiles } = await initialised(files, ['postgresql', 'h2']);
  expect([profiles.postgresql.migrate, profiles.h2.migrate]).toEqual([expect.stringContaining(command), undefined]);
});

test.for([
  ['make it connect to DATABASE_URL', { ...ALEMBIC, 'migrations/env.py': 'from alembic import context' }],
  [
    'make it connect to DATABASE_URL',
    knex('module.exports = { development: {}, production: process.env.DATABASE_URL }'),
  ],
  ['The tests make their own schema', { ...ALEMBIC, 'tests/conftest.py': 'Base.metadata.create_all(engine)' }],
  ['goose make the schema, install it', { 'go.mod': 'module a', 'db/001_a.sql': '-- +goose Up' }],
])('init only offers it, and says why: %s', async ([reason, files]) => {
  const { profiles, said, read } = await initialised(files, ['postgresql']);
  expect(profiles.postgresql.migrate).toBeUndefined();
  expect(read('databases/postgresql/profile.yml')).toMatch(/^# migrate: \S/m);
  expect(said.replace(/\s+/g, ' ')).toContain(reason);
});
