import { ENGINE_NAMES, ENGINES, type EngineName } from '../../engines/registry.ts';
import { parseJdbcUrl } from '../../engines/urls/jdbc-url.ts';
import { majorOf } from '../../shared/java.ts';
import { namedIn, type ProfileKeys, type Project, type ProjectFiles } from './project.ts';

const DEFAULT_JAVA = 21;
const OLDEST_JAVA = 8;

/** In a build file: a driver's coordinates, or a framework's name for it. */
const DRIVERS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /org\.postgresql|quarkus-jdbc-postgresql/,
  mysql: /mysql-connector|quarkus-jdbc-mysql/,
  mariadb: /mariadb-java-client|quarkus-jdbc-mariadb/,
  sqlserver: /mssql-jdbc|quarkus-jdbc-mssql/,
  oracle: /\bojdbc\d|quarkus-jdbc-oracle/,
  db2: /com\.ibm\.db2|quarkus-jdbc-db2/,
  firebird: /\bjaybird/,
  hana: /\bngdbc\b/,
  h2: /com\.h2database|quarkus-jdbc-h2/,
  hsqldb: /org\.hsqldb/,
  derby: /org\.apache\.derby|quarkus-jdbc-derby/,
  sqlite: /sqlite-jdbc/,
  duckdb: /duckdb_jdbc/,
};

const FRAMEWORKS = {
  'Spring Boot': /org\.springframework\.boot/,
  Quarkus: /io\.quarkus/,
  Micronaut: /io\.micronaut/,
  Hibernate: /hibernate-core|hibernate-entitymanager/,
};
const CONFIGURATION =
  /(^|\/)(application[\w-]*\.(properties|ya?ml)|hibernate\.properties|[\w.-]+\.cfg\.xml|persistence\.xml)$/;

/** What follows the common start of the names of a connection's properties, and the output that each stands for. */
const PARTS: [RegExp, string][] = [
  [/^user([._-]?name)?$/i, 'username'],
  [/^(pass(word)?|pwd)$/i, 'password'],
  [/^driver([._-]?class([._-]?name)?)?$/i, 'driver-class'],
];

function engineOfUrl(url: string): EngineName | undefined {
  return ENGINE_NAMES.find((name) => ENGINES[name].url?.test(parseJdbcUrl(url).target));
}

/** `build-properties` for the URL in `urlKey`, and for the account whose names start as that key does. */
function connectionProperties(urlKey: string, properties: Map<string, string>): Record<string, string> {
  const start = urlKey.replace(/(jdbc[._-]?)?(url|uri|connection([._-]?string)?)$/i, '');
  const mapped = { [urlKey]: '${db.jdbc-url}' };
  for (const key of [...properties.keys()].filter((each) => each.startsWith(start))) {
    const rest = key.slice(start.length).replace(/^jdbc[._-]?/i, '');
    const output = PARTS.find(([pattern]) => pattern.test(rest))?.[1];
    if (output) mapped[key] = `\${db.${output}}`;
  }
  return mapped;
}

function javaVersionOf(files: ProjectFiles, inBuild: string | undefined): string {
  const pinned =
    /\d+(\.\d+)?/.exec(files.read('.java-version'))?.[0] ??
    /^java[ =]\D*(\d+(?:\.\d+)?)/m.exec(files.read('.sdkmanrc', '.tool-versions'))?.[1];
  return String(Math.max(majorOf(pinned ?? inBuild) ?? DEFAULT_JAVA, OLDEST_JAVA));
}

export interface JvmBuild {
  tool: string;
  testCommand: string;
  /** All of its build files. */
  text: string;
  properties: Map<string, string>;
  javaVersion: string | undefined;
}

/** What Maven and Gradle projects have in common. */
export function jvmProject(files: ProjectFiles, build: JvmBuild): Project {
  const { text, properties } = build;
  const configurationFiles = files.find(CONFIGURATION);
  const configuration = files.read(...configurationFiles).replace(/<!--[\s\S]*?-->|^\s*#.*/gm, '');
  const urls = [text, ...properties.values(), configuration].join('\n').match(/jdbc:[\w:/]+/g) ?? [];
  const engines = [...namedIn(text, DRIVERS), ...urls.flatMap((url) => engineOfUrl(url) ?? [])];

  const found = [build.tool, ...namedIn(text, FRAMEWORKS)];
  if (configurationFiles.some((name) => name.endsWith('persistence.xml'))) found.push('JPA');
  const urlKeys = [...properties].filter(([, value]) => value.startsWith('jdbc:')).map(([key]) => key);
  const urlKey = urlKeys.find((key) => /test/i.test(key)) ?? urlKeys[0];
  const todo = [];
  if (found.length === 1 && !urlKey) todo.push('Make the tests read DB_JDBC_URL, DB_USERNAME and DB_PASSWORD.');
  if (urlKey) found.push(`a connection in the property ${urlKey}`);
  if (urlKeys.length > 1)
    todo.push(
      `The profiles set ${urlKey}, and not ${urlKeys.filter((key) => key !== urlKey).join(', ')}. Correct build-properties if the tests use those.`,
    );

  const profileKeys = (engine: EngineName): ProfileKeys => {
    if (!urlKey) return {};
    const own = properties.get(urlKey) ?? '';
    const { embedded, inMemory } = parseJdbcUrl(own);
    // A build that keeps this engine in a file shares it between its plugins and its tests, which memory cannot do.
    if (embedded && !inMemory && engineOfUrl(own) === engine && engine !== 'sqlite') return {};
    return { 'build-properties': connectionProperties(urlKey, properties) };
  };
  return {
    found,
    engines,
    testCommand: build.testCommand,
    javaVersion: javaVersionOf(files, build.javaVersion),
    profileKeys,
    todo,
  };
}
