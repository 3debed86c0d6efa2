import { remedyForMissingExtension } from '../../engines/missing-parts.ts';
import { ENGINES } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import type { DatabaseContext } from '../../servers/context.ts';
import { timeLimit, unlessAborted } from '../../shared/async.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import { displayPath } from '../../shared/files/fs.ts';
import { asUtf8IfValid } from '../../shared/formats/read-text.ts';
import { HOUR } from '../../shared/time.ts';
import type { Session, SessionContext } from '../../sql/scripts/session.ts';
import { bytesOf, type Connect, type Statement } from '../../sql/scripts/steps.ts';
import { newReading, type Reading, readScript, scriptClientOf } from './read.ts';

const TIME_LIMIT = HOUR;
/** What a script begins with, if it first takes away what an earlier load has made. */
const CLEANS = /^(DROP|ALTER\s[^;(]*\sDROP)\s/i;

function remedyFor(step: Statement | Connect, error: unknown, { source, freshFile, profile }: Plan): string {
  if (step.kind === 'statement' && step.hint) return step.hint;
  const forExtension = remedyForMissingExtension(messageOf(error));
  if (forExtension) return forExtension;
  if (step.kind === 'statement' && CLEANS.test(step.sql) && /does not exist/.test(messageOf(error))) {
    return 'Write IF EXISTS. A dump made with "pg_dump --clean" needs "--if-exists" too.';
  }
  if (!/already exists|duplicate|unique/i.test(messageOf(error))) return 'Correct the init script.';
  if (source === 'embedded' && !freshFile) {
    return 'The database keeps what an earlier run made. To reset it, delete its file; or write IF NOT EXISTS in the script.';
  }
  if (source !== 'external') return 'Correct the init script.';
  return `The database keeps what an earlier run made. Empty it, with "db-matrix reset ${profile.name}" before "down"; or write IF NOT EXISTS in the script.`;
}

/** The script may have been written for a database that lacks the profile's extensions. */
async function runStatement(statement: Statement, session: Session, { engine, profile }: Plan): Promise<void> {
  const { extensions } = ENGINES[engine];
  if (!extensions || !profile.extensions) return session.run(statement);
  for (const sql of extensions.adaptStatement(statement.sql, profile.extensions))
    await session.run({ ...statement, sql });
}

/** Gives the number of statements. */
async function loadScript(file: string, reading: Reading, session: Session): Promise<number> {
  const refuseOpenTransaction = async (line?: number) => {
    if (!(await session.isInTransaction())) return;
    throw new Failure('The script leaves a transaction open, so its changes would be lost.', {
      file,
      line,
      remedy: 'Add COMMIT. Each script has a connection of its own.',
    });
  };
  let statements = 0;
  for await (const step of readScript(file, reading)) {
    if (step.kind === 'connect') await refuseOpenTransaction(step.file === file ? step.line : undefined);
    else statements++;
    try {
      await (step.kind === 'connect' ? session.connect?.(step) : runStatement(step, session, reading.plan));
    } catch (error) {
      if (error instanceof Failure) throw error;
      const remedy = remedyFor(step, error, reading.plan);
      throw new Failure(`This statement failed: ${messageOf(error)}`, { file: step.file, line: step.line, remedy });
    }
  }
  await refuseOpenTransaction();
  await session.close();
  return statements;
}

/**
 * Runs the profile's `init` scripts, each on a connection of its own, and stops at the first statement that fails.
 * Gives the files that it has read.
 */
export async function loadScripts(
  plan: Plan,
  { open, ownsServer }: Pick<SessionContext, 'open' | 'ownsServer'>,
  { log, settings }: DatabaseContext,
): Promise<string[]> {
  const takenForLatin1 = new Set<string>();
  const fromLatin1: SessionContext['fromLatin1'] = (bytes, { file, line }) => {
    if (!takenForLatin1.has(file))
      log.warn('This is not UTF-8, so it is read as Latin-1.', { file, line, remedy: 'Save the script as UTF-8.' });
    takenForLatin1.add(file);
    return bytesOf(bytes.replace(/[^\n]+/g, asUtf8IfValid));
  };
  const runner = (await scriptClientOf(plan)).runner({ login: plan.connection, open, ownsServer, fromLatin1, log });
  const files = new Set<string>();
  const load = async (file: string) => {
    const reading = { ...(await newReading(plan, settings.projectDir)), files };
    return loadScript(file, reading, runner.openSession(await open(), reading.state));
  };
  const expired = timeLimit(TIME_LIMIT);
  for (const file of plan.profile.init) {
    const statements = await unlessAborted(expired, load(file));
    log.info(`Ran ${displayPath(settings.root, file)} (${statements} statements)`);
  }
  await runner.finish?.();
  return [...files];
}
