// The profile's other databases: one for each worker, and the fresh ones. Each is the plan under another name.

import path from 'node:path';
import { moveToFile, withJdbcUrl } from './connection.ts';
import { isInMemory, type Plan } from './plan.ts';

/** How many sessions of ours make and drop fresh databases while the tests run. */
export const FRESH_SESSIONS = 2;

const NAME_IN_PARAMETER = /(?<=;\s*database(?:Name)?\s*=\s*\{?)(?:(?<=\{)(?:[^}]|\}\})+|[^;{}]+)/i;
const NAME_AFTER_HOST = /(?<=^[^/]*\/\/[^/]*\/)[^?;]+/;
const NAME_ALONE = /(?<=^jdbc:\w+:)[^/?:][^?]*/;

/** `change` gets the database's name as the URL spells it. */
function changeName(url: string, change: (spelling: string) => string): string {
  const place = [NAME_IN_PARAMETER, NAME_AFTER_HOST, NAME_ALONE].find((pattern) => pattern.test(url));
  return place ? url.replace(place, change) : url;
}

function withDatabase(plan: Plan, database: string, jdbcUrl: string): Plan {
  const moved = withJdbcUrl(plan, jdbcUrl);
  return { ...moved, connection: { ...moved.connection, database } };
}

/** The plan of a fresh database. `name` is a file's path, or else needs no escape in a URL. */
export function freshPlan(plan: Plan, name: string): Plan {
  if (plan.source === 'embedded') return moveToFile(plan, name);
  return withDatabase(
    plan,
    name,
    changeName(plan.connection.jdbcUrl, () => name),
  );
}

/** The plan of one worker's database, from 1. In memory, each process has its own by the same name. */
export function workerPlan(plan: Plan, number: number): Plan {
  const { database, jdbcUrl } = plan.connection;
  const numbered = (name: string) => `${name}_${number}`;
  if (isInMemory(plan)) return plan;
  if (!plan.freshFile) return withDatabase(plan, numbered(database), changeName(jdbcUrl, numbered));
  const { dir, name, ext } = path.parse(database);
  return moveToFile(plan, path.join(dir, numbered(name) + ext));
}

export function workerPlans(plan: Plan): Plan[] {
  return Array.from({ length: plan.workers ?? 0 }, (_, index) => workerPlan(plan, index + 1));
}

/** The names of the workers' databases. */
export function workerNames(plan: Plan): string[] {
  return workerPlans(plan).map(({ connection }) => connection.database);
}
