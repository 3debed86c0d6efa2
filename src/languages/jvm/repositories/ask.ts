import { readFileSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../../../shared/errors/errors.ts';
import { digest } from '../../../shared/files/digest.ts';
import { ifPresent, kindOf, writeAtomically } from '../../../shared/files/fs.ts';
import { readProperties } from '../../../shared/formats/properties.ts';
import type { Logger } from '../../../shared/log.ts';
import { captureCommand } from '../../../shared/processes/command.ts';
import type { ProcessUndo } from '../../../shared/processes/process-tree.ts';
import type { Environment, Settings } from '../../../shared/settings.ts';
import type { UndoLog } from '../../../shared/undo-log.ts';

/** Flat, with lists as `NAME.0.KEY`, `NAME.1.KEY`… */
export type Answer = Record<string, string>;

/** How to make a build tool write down its repositories, in the file that `DB_MATRIX_ANSWER` names. */
export interface Question {
  /** The program and its arguments. It runs in the empty project. */
  command: string[];
  /** The empty project's files. */
  project: Record<string, string>;
  /** The user's files that the answer depends on. Some are known only from an answer. */
  dependsOn(answer?: Answer): string[];
}

export interface AskContext {
  settings: Settings;
  log: Logger;
  signal: AbortSignal;
  undoLog?: UndoLog<ProcessUndo>;
}

/** A wrapper may have to download its tool first. */
const TIME_LIMIT = 5 * 60_000;
const TOOL_VARIABLE = /^(MAVEN_|MVNW_|GRADLE_|ORG_GRADLE_|_?JAVA_|JDK_|HOME$)/;
const OUR_OPTIONS = /(^|\s)-D(db-matrix\.id|maven\.ext\.class\.path)=\S*/g;

export function listIn(answer: Answer, name: string): Answer[] {
  const items: Answer[] = [];
  for (const [key, value] of Object.entries(answer)) {
    const [list, index, field = ''] = key.split('.');
    if (list === name) items[Number(index)] = { ...items[Number(index)], [field]: value };
  }
  return items.filter(Boolean);
}

/** The environment without what an earlier set-up has exported. */
function withoutIntegration(env: Environment): Environment {
  const cleaned = Object.entries(env).map(([name, value]) => {
    const isOptions = /_(OPTS|ARGS)$/.test(name);
    return [name, isOptions ? value?.replace(OUR_OPTIONS, '').trim() : value];
  });
  return Object.fromEntries(cleaned.filter(([name, value]) => value && name !== 'DB_MATRIX_HANDOFF'));
}

/** Changes with each of the files, the tool's own variables, and any variable that one of the files mentions. */
function fingerprintOf(files: string[], env: Environment): string {
  const texts = files.map((file) => (kindOf(file) === 'file' ? readFileSync(file, 'latin1') : ''));
  const mentioned = new Set(texts.join(' ').match(/\w+/g));
  const variables = Object.entries(env).filter(([name]) => TOOL_VARIABLE.test(name) || mentioned.has(name));
  return digest([files, texts, variables.sort()], 40);
}

function holdsCredentials(answer: Answer): boolean {
  return Object.entries(answer).some(([key, value]) => key.endsWith('.password') || /\/\/[^/]*@/.test(value));
}

async function runQuestion(question: Question, env: Environment, { signal, undoLog }: AskContext): Promise<Answer> {
  const directory = await mkdtemp(path.join(tmpdir(), 'db-matrix-ask-'));
  const file = path.join(directory, 'answer.properties');
  try {
    for (const [name, text] of Object.entries(question.project))
      await writeAtomically(path.join(directory, name), text);
    const options = { cwd: directory, env: { ...env, DB_MATRIX_ANSWER: file }, signal, limit: TIME_LIMIT, undoLog };
    const { stdout, stderr } = await captureCommand(question.command, options);
    const text = await ifPresent(readFile(file, 'latin1'));
    if (text === undefined) throw new Error((stdout + stderr).trim().slice(0, 1000) || 'it gave no answer');
    return readProperties(text);
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

async function recall(file: string): Promise<{ answer: Answer; fingerprint: string } | undefined> {
  try {
    return JSON.parse(await readFile(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Asks a build tool once, and remembers the answer until what it depends on changes. `undefined` if none comes. */
export async function ask(question: Question, context: AskContext): Promise<Answer | undefined> {
  const { settings, log, signal } = context;
  const env = withoutIntegration(settings.env);
  const memory = path.join(settings.home, 'repositories', `${digest([question.command, question.project])}.json`);
  const known = await recall(memory);
  if (known && known.fingerprint === fingerprintOf(question.dependsOn(known.answer), env)) return known.answer;

  const program = path.basename(question.command[0] ?? '');
  log.info(`Asking ${program} for its repositories`);
  try {
    const answer = await runQuestion(question, env, context);
    const fingerprint = fingerprintOf(question.dependsOn(answer), env);
    if (!holdsCredentials(answer)) await writeAtomically(memory, JSON.stringify({ answer, fingerprint }), 0o600);
    return answer;
  } catch (error) {
    signal.throwIfAborted();
    log.info(`${program} did not tell its repositories, so its files are read. DB_MATRIX_DEBUG=1 shows why`);
    log.debug(messageOf(error));
    return undefined;
  }
}
