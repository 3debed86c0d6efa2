import { isUtf8 } from 'node:buffer';
import { codeOf } from '../../../shared/errors/errors.ts';
import { randomPassword } from '../../../sql/passwords.ts';
import type { Session, SessionContext } from '../../../sql/scripts/session.ts';
import { type Connect, type ReadingState, type Statement, textOf } from '../../../sql/scripts/steps.ts';
import type { MysqlConnection } from '../client.ts';
import { accountName, mysqlLiteral } from '../family.ts';

const DEFINER = /^(?:\/\*|CREATE\b|ALTER\b)[^(]{0,200}?\bDEFINER\s*=\s*([`'"]?)(.+?)\1@([`'"]?)([^\s`'"*]+)\3/i;
const SETS_NAMES = /^(\/\*M?!\d*\s*)?SET\s+NAMES\b/i;
const NOT_TEXT = ['ER_TRUNCATED_WRONG_VALUE_FOR_FIELD', 'ER_INVALID_CHARACTER_STRING'];

/** MySQL's client keeps them from 8.1 on, and TiDB's manual asks for them. MariaDB's takes them out. */
function clientKeepsComments(version: string): boolean {
  return /^(TiDB|MySQL (8\.[1-9]|9|\d\d))/.test(version);
}

export interface MysqlContext extends SessionContext {
  /** The accounts that may have to be made, by their name in SQL. */
  definers: Map<string, { user: string; host: string }>;
}

/** Makes the accounts that the scripts have named as definers, without which their views and routines do not run. */
export async function makeDefiners({ definers, login, open, log }: MysqlContext): Promise<void> {
  if (definers.size === 0) return;
  // Its own connection, since making a user would commit the script's transaction.
  const connection = await open('');
  await connection.query("SET SESSION sql_mode = ''");
  for (const [account, { user, host }] of definers) {
    const where = `User = ${mysqlLiteral(user)} AND Host = ${mysqlLiteral(host)}`;
    if ((await connection.query(`SELECT 1 FROM mysql.user WHERE ${where}`)).length > 0) continue;
    // The server may pick this account for the profile's own log-in.
    const password = user === login.username ? login.password : randomPassword();
    await connection.query(`CREATE USER ${account} IDENTIFIED BY ${mysqlLiteral(password)}`);
    await connection.query(`GRANT ALL ON *.* TO ${account} WITH GRANT OPTION`);
    log.info(`Made the user ${account}, which the script names as a definer`);
  }
  definers.clear();
  await connection.close();
}

/** Runs a script's steps on one connection, as the mysql client does. */
export class MysqlSession implements Session {
  readonly #context: MysqlContext;
  readonly #state: ReadingState;
  #connection: MysqlConnection;
  /** A script that says what its bytes are, as a dump does, is never taken for Latin-1. */
  #namesCharset = false;

  constructor(connection: MysqlConnection, context: MysqlContext, state: ReadingState) {
    this.#connection = connection;
    this.#context = context;
    this.#state = state;
    state.keepsComments = clientKeepsComments(connection.version);
    state.backslashEscapes = connection.hasBackslashEscapes();
  }

  async run(statement: Statement): Promise<void> {
    const { sql } = statement;
    this.#noteDefiner(sql);
    this.#namesCharset ||= SETS_NAMES.test(sql);
    try {
      await this.#connection.send(sql);
    } catch (error) {
      await this.#connection.send(await this.#secondTry(statement, error));
    }
    this.#state.backslashEscapes = this.#connection.hasBackslashEscapes();
  }

  async connect({ database }: Connect): Promise<void> {
    const [[present] = []] = await this.#connection.query("SELECT COALESCE(DATABASE(), '')");
    await this.#connection.close();
    this.#connection = (await this.#context.open(database ?? present)) as MysqlConnection;
  }

  isInTransaction(): Promise<boolean> {
    return this.#connection.isInTransaction();
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  #noteDefiner(sql: string): void {
    const [, , name, , host = ''] = DEFINER.exec(sql) ?? [];
    if (!name || !this.#context.ownsServer) return;
    const user = textOf(name);
    this.#context.definers.set(accountName(user, host), { user, host });
  }

  /** What to send after an error that we can mend. Throws any other. */
  async #secondTry(statement: Statement, error: unknown): Promise<string> {
    const { sql } = statement;
    const code = codeOf(error) ?? '';
    if (code === 'ER_NO_SUCH_USER' && this.#context.definers.size > 0) {
      await makeDefiners(this.#context);
      return sql;
    }
    const isLatin1 = NOT_TEXT.includes(code) && !isUtf8(Buffer.from(sql, 'latin1'));
    if (isLatin1 && !this.#namesCharset) return this.#context.fromLatin1(sql, statement);
    throw error;
  }
}
