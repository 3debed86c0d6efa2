import path from 'node:path';
import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { ENGINES } from '../engines/registry.ts';
import { withConnection } from '../profiles/connection-keys.ts';
import { encodeUrlPart } from '../shared/secrets/spellings.ts';
import type { DatabaseSettings } from '../shared/settings.ts';
import { moveToFile } from './connection.ts';
import { isInMemory, type Plan, type PlanProblem } from './plan.ts';

/** The shortest limit among the engines, PostgreSQL's. */
const LONGEST_NAME = 63;

function workerName(database: string, number: number): string {
  return `${database}_${number}`;
}

/** The URL with a suffix on its database's name, wherever its syntax has that. */
function withSuffix(url: string, suffix: string): string {
  const named = /(?<=;\s*database(?:Name)?\s*=\s*\{?)(?:(?<=\{)(?:[^}]|\}\})+|[^;{}]+)/i;
  return url.replace(
    named.test(url) ? named : /^[^/]*\/\/[^/]*\/[^?;]+|^jdbc:\w+:[^/?:][^?]*/,
    `$&${encodeUrlPart(suffix)}`,
  );
}

/** The plan of one worker's database, from 1. In memory, each process has its own by the same name. */
function workerPlan(plan: Plan, number: number): Plan {
  const { connection } = plan;
  if (isInMemory(plan)) return plan;
  if (plan.freshFile) {
    const { dir, name, ext } = path.parse(connection.database);
    return moveToFile(plan, path.join(dir, workerName(name, number) + ext));
  }
  const jdbcUrl = withSuffix(connection.jdbcUrl, workerName('', number));
  const follow = (texts: Record<string, string>) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text === connection.jdbcUrl ? jdbcUrl : text]));
  return {
    ...plan,
    connection: { ...connection, jdbcUrl, database: workerName(connection.database, number) },
    properties: withConnection(follow(plan.properties), { url: jdbcUrl }),
  };
}

export function workerPlans(plan: Plan): Plan[] {
  return Array.from({ length: plan.workers ?? 0 }, (_, index) => workerPlan(plan, index + 1));
}

function obstacle(plan: Plan, settings: DatabaseSettings): string | undefined {
  const { engine, source, connection, workers = 0 } = plan;
  if (source === 'embedded')
    return isInMemory(plan) || plan.freshFile ? undefined : "its database is a file of the project's";
  if (!ENGINES[engine].databases) return `db-matrix makes no more databases on ${engine}`;
  if (source === 'external' && !settings.modifyExternal)
    return 'its server is external, and modify-external is not set';
  const last = workerName(connection.database, workers);
  if (parseJdbcUrl(workerPlan(plan, workers).connection.jdbcUrl).database !== last) return 'its URL names no database';
  return Buffer.byteLength(last) > LONGEST_NAME ? `the name ${last} is too long` : undefined;
}

export function workerProblems(plan: Plan, settings: DatabaseSettings): PlanProblem[] {
  const reason = plan.workers && obstacle(plan, settings);
  if (!reason) return [];
  const message = `"${plan.profile.name}" cannot have workers: ${reason}.`;
  return [
    { severity: 'error', message, remedy: 'Set "workers: 0" in this profile, and run its tests in one process.' },
  ];
}
