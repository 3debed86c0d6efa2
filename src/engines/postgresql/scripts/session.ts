import { isUtf8 } from 'node:buffer';
import { codeOf, messageOf } from '../../../shared/errors/errors.ts';
import type { Bytes } from '../../../sql/connection.ts';
import { identifier } from '../../../sql/quoting.ts';
import { readBytes } from '../../../sql/scripts/file.ts';
import type { Session, SessionContext } from '../../../sql/scripts/session.ts';
import { bytesOf, type Connect, type Statement, textOf } from '../../../sql/scripts/steps.ts';
import type { PostgresConnection } from '../client.ts';

const UNDEFINED_OBJECT = '42704';
/** What SET says of a role that is missing. */
const INVALID_VALUE = '22023';
const GIVES_TO_ROLE =
  /^(GRANT|REVOKE|SET\s+(ROLE|SESSION\s+AUTHORIZATION)|ALTER\s+DEFAULT|CREATE\s+(POLICY|SCHEMA|DATABASE|USER\s+MAPPING)|ALTER\b.*\bOWNER\s+TO)\b/is;
/** pg_dump 17 and later write it, and an older server does not know it. */
const NEWER_SETTING = /^SET transaction_timeout = 0$/;
const OWN_ENCODING = /\b(ENCODING|BINARY)\b/i;

/** Runs a script's steps on one connection, as psql does. */
export class PsqlSession implements Session {
  readonly #context: SessionContext;
  #connection: PostgresConnection;
  #target: Pick<Connect, 'database' | 'role'> = {};

  constructor(connection: PostgresConnection, context: SessionContext) {
    this.#connection = connection;
    this.#context = context;
  }

  async run(statement: Statement): Promise<void> {
    const { sql, runsResult } = statement;
    if (runsResult) {
      const rows = await this.#connection.select(textOf(sql));
      for (const value of rows.flat()) if (value !== null) await this.#connection.send(bytesOf(value));
    } else if (this.#context.ownsServer && GIVES_TO_ROLE.test(sql)) {
      await this.#sendWithRoles(statement);
    } else {
      await this.#send(statement).catch((error) => {
        if (codeOf(error) !== UNDEFINED_OBJECT || !NEWER_SETTING.test(sql)) throw error;
      });
    }
  }

  /** Another role is taken on, not logged in as: a script holds no password for it. */
  async connect({ database = this.#target.database, role = this.#target.role }: Connect): Promise<void> {
    await this.#connection.close();
    this.#target = { database, role };
    this.#connection = (await this.#context.open(database)) as PostgresConnection;
    if (role) await this.#connection.query(`SET SESSION AUTHORIZATION ${identifier(role)}`);
  }

  async isInTransaction(): Promise<boolean> {
    return this.#connection.isInTransaction();
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  #send(statement: Statement): Promise<void> {
    const { sql, rowsFile } = statement;
    const rows = rowsFile ? readBytes(rowsFile) : statement.rows;
    const isRowsAsScript = rows && !rowsFile && !OWN_ENCODING.test(sql);
    return this.#connection.send(
      this.#acceptable(sql, statement),
      isRowsAsScript ? this.#allAcceptable(rows, statement) : rows,
    );
  }

  async *#allAcceptable(rows: AsyncIterable<Bytes>, statement: Statement): AsyncGenerator<Bytes> {
    for await (const block of rows) yield this.#acceptable(block, statement);
  }

  /** Lines that the server is sure to refuse as UTF-8 are taken for Latin-1. */
  #acceptable(bytes: Bytes, statement: Statement): Bytes {
    if (this.#connection.encoding() !== 'UTF8' || isUtf8(Buffer.from(bytes, 'latin1'))) return bytes;
    return this.#context.fromLatin1(bytes, statement);
  }

  /** A dump names the owners of its objects, but does not make them. */
  async #sendWithRoles(statement: Statement): Promise<void> {
    const connection = this.#connection;
    const needsSavepoint = connection.isInTransaction();
    if (needsSavepoint) await connection.query('SAVEPOINT db_matrix_role');
    try {
      await this.#send(statement);
    } catch (error) {
      const mayLackRole = [UNDEFINED_OBJECT, INVALID_VALUE].includes(codeOf(error) ?? '');
      const role = mayLackRole && /^role "(.*)" does not exist$/s.exec(messageOf(error))?.[1];
      if (!role) throw error;
      if (needsSavepoint) await connection.query('ROLLBACK TO db_matrix_role');
      await connection.query(`CREATE ROLE ${identifier(role)} ${role === 'postgres' ? 'SUPERUSER' : ''}`);
      this.#context.log.info(`Made the role ${role}, which the script names`);
      await this.#sendWithRoles(statement);
    }
    if (needsSavepoint) await connection.query('RELEASE db_matrix_role');
  }
}
