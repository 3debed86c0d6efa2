import type { EngineName } from '../../engines/registry.ts';
import { namedIn, type ProjectReader } from './project.ts';

const DRIVERS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /lib\/pq|jackc\/pgx|driver\/postgres/,
  mysql: /go-sql-driver\/mysql|driver\/mysql/,
  sqlserver: /go-mssqldb|driver\/sqlserver/,
  oracle: /go-ora|godror/,
  sqlite: /go-sqlite3?|modernc\.org\/sqlite|driver\/sqlite/,
};

/** "go test" writes no report. -count=1 keeps its cache from passing one database's result off as another's. */
const TEST_COMMAND = 'go run gotest.tools/gotestsum@v1.13.0 --junitfile junit.xml -- -count=1 ./...';

export const readGo: ProjectReader = (files) => {
  if (!files.has('go.mod')) return undefined;
  const [, ...inner] = files.find(/(^|\/)go\.mod$/);
  const todo = ['Make the tests open DB_GO_DSN, with the driver that DB_ENGINE names.'];
  if (inner.length > 0)
    todo.push(`"./..." does not enter other modules. If the tests are in that of ${inner[0]}, run the command there.`);
  return {
    found: ['Go'],
    engines: namedIn(files.read('go.mod', ...inner), DRIVERS),
    testCommand: TEST_COMMAND,
    installCommand: 'go mod download',
    todo,
  };
};
