import { containerOf, ENGINE_NAMES, ENGINES } from '../engines/registry.ts';
import type { Problem } from '../shared/errors/errors.ts';
import type { DatabaseSettings } from '../shared/settings.ts';
import { givenAccount } from './account.ts';
import { composeProblems } from './compose.ts';
import { containerProblems } from './container-checks.ts';
import { copyProblems } from './copy-checks.ts';
import { extensionProblems } from './extensions.ts';
import { nativeProblems } from './native.ts';
import { isInMemory, isOwnServer, type Plan, type PlanProblem } from './plan.ts';
import { tlsProblems } from './tls.ts';

function accountProblems({ profile, engine, connection }: Plan): Problem[] {
  const { refuse, accountVariables } = containerOf(engine);
  const rule = refuse?.(connection, givenAccount(profile.container.env, accountVariables));
  if (!rule) return [];
  const message = `The account of "${profile.name}" is not possible on ${engine}. ${rule}`;
  return [{ severity: 'error', message, remedy: 'Change it in the profile.' }];
}

function serverSettingsProblem({ profile, engine, source }: Plan): Problem | undefined {
  const names = Object.keys(profile.serverSettings ?? {});
  if (names.length === 0) return undefined;
  if (!isOwnServer(source)) {
    const message = `"server-settings" are not applied to the ${source} database of "${profile.name}".`;
    return { severity: 'warning', message, remedy: 'They are for a server that db-matrix starts.' };
  }
  const { reservedSettings } = containerOf(engine);
  if (!reservedSettings) {
    const remedy = 'Use "container.env", "container.args" or "container.files", or set them by SQL in "init".';
    return { severity: 'error', message: `${engine} takes no "server-settings".`, remedy };
  }
  const reserved = names.find((name) => reservedSettings.test(name));
  if (!reserved) return undefined;
  const message = `"server-settings" cannot have ${reserved}, which db-matrix sets.`;
  return { severity: 'error', message, remedy: 'Take it out. A port goes in "url".' };
}

function clientToolsProblems({ profile, engine }: Plan): PlanProblem[] {
  if (!profile.clients || ENGINES[engine].clientTools) return [];
  const others = ENGINE_NAMES.filter((name) => ENGINES[name].clientTools).join(', ');
  const message = `db-matrix has no client tools for ${engine}; it has for ${others}.`;
  return [{ severity: 'error', message, remedy: 'Take "clients" out, and install them yourself.', isInProfile: true }];
}

/** What is wrong with a plan, found with no network and no container runtime. */
export function planProblems(plan: Plan, settings: DatabaseSettings): PlanProblem[] {
  const { profile, source, connection } = plan;
  const problems: PlanProblem[] = [];
  if (source === 'container') problems.push(...containerProblems(plan, settings));
  if (source === 'native') problems.push(...nativeProblems(plan));
  problems.push(...composeProblems(plan));
  if (isOwnServer(source) && source !== 'compose') problems.push(...accountProblems(plan));
  problems.push(...copyProblems(plan, settings));
  problems.push(...extensionProblems(plan), ...clientToolsProblems(plan));
  problems.push(...tlsProblems(plan));
  const ofSettings = serverSettingsProblem(plan);
  if (ofSettings) problems.push({ ...ofSettings, isInProfile: true });
  if (profile.database && connection.database !== profile.database && source !== 'allocated') {
    const message = `"database" is not used, since the URL names ${connection.database}.`;
    problems.push({ severity: 'warning', message, remedy: 'Remove one of the two.' });
  }
  if (source === 'embedded' && profile.init.length > 0 && isInMemory(plan)) {
    const remedy = "Use a file database, or the driver's own way, such as H2's INIT=RUNSCRIPT in the URL.";
    problems.push({ severity: 'error', message: '"init" cannot reach a database in the memory of the tests.', remedy });
  }
  return problems.map((problem) => ({ ...problem, ...profile.origin }));
}
