// Why a profile cannot have `migrate`, `workers` or `fresh`. Each obstacle is a clause for the user.

import path from 'node:path';
import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { ENGINES } from '../engines/registry.ts';
import type { DatabaseSettings } from '../shared/settings.ts';
import { workerPlan } from './copies.ts';
import { isInMemory, type Plan, type PlanProblem } from './plan.ts';

/** The shortest limit among the engines, PostgreSQL's. */
const LONGEST_NAME = 63;
const IN_MEMORY = "its database is in the tests' own memory";

function obstacleOnServer(plan: Plan, settings: DatabaseSettings): string | undefined {
  const { engine, source } = plan;
  if (!ENGINES[engine].databases) return `db-matrix makes no more databases on ${engine}`;
  if (source === 'external' && !settings.modifyExternal)
    return 'its server is external, and modify-external is not set';
  const { jdbcUrl, database } = workerPlan(plan, 1).connection;
  return parseJdbcUrl(jdbcUrl).database === database ? undefined : 'its URL names no database';
}

function obstacleToWorkers(plan: Plan, settings: DatabaseSettings): string | undefined {
  const { engine, source, workers = 0 } = plan;
  if (source === 'embedded') {
    return isInMemory(plan) || plan.freshFile ? undefined : "its database is a file of the project's";
  }
  const onServer = obstacleOnServer(plan, settings);
  if (onServer) return onServer;
  if (plan.migrate && !ENGINES[engine].templates) return `db-matrix cannot copy what "migrate" leaves on ${engine}`;
  const last = workerPlan(plan, workers).connection.database;
  return Buffer.byteLength(last) > LONGEST_NAME ? `the name ${last} is too long` : undefined;
}

function obstacleToFresh(plan: Plan, settings: DatabaseSettings): string | undefined {
  const { templates, urlOfFile } = ENGINES[plan.engine];
  if (isInMemory(plan)) return IN_MEMORY;
  if (urlOfFile && path.isAbsolute(plan.connection.database)) return undefined;
  if (!templates) return `db-matrix cannot copy a database of ${plan.engine}`;
  return obstacleOnServer(plan, settings);
}

export function copyProblems(plan: Plan, settings: DatabaseSettings): PlanProblem[] {
  const problems: PlanProblem[] = [];
  const refuse = (what: string, obstacle: string | undefined, remedy: string) => {
    if (!obstacle) return;
    problems.push({ severity: 'error', message: `"${plan.profile.name}" cannot have ${what}: ${obstacle}.`, remedy });
  };
  if (plan.workers) {
    const remedy = 'Set "workers: 0" in this profile, and run its tests in one process.';
    refuse('workers', obstacleToWorkers(plan, settings), remedy);
  }
  if (plan.profile.fresh)
    refuse('fresh databases', obstacleToFresh(plan, settings), 'Take "fresh" out of this profile.');
  if (plan.migrate && isInMemory(plan)) {
    refuse('"migrate"', IN_MEMORY, 'Give it the URL of a file, or set migrate: "" in this profile.');
  }
  return problems;
}
