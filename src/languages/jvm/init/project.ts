import { parseJdbcUrl } from '../../../engines/jdbc-url.ts';
import { REDIRECTABLE } from '../../../engines/redirect.ts';
import { ENGINE_NAMES, ENGINES, type EngineName } from '../../../engines/registry.ts';
import { ecosystemOf, engineOfWord } from '../../../engines/words.ts';
import { enginesWithDrivers } from '../../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import { namedIn, type ProfilePart, type Project, type Runner } from '../../../scaffold/project.ts';
import { type JavaNeeds, javaFor } from './java-version.ts';
import { type Setting, selectorsFor, settingsIn } from './selectors.ts';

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

export interface JvmBuild {
  tool: string;
  testCommand: string;
  /** All of its build files. */
  text: string;
  /** Each value of each of its properties. The first for a key is the one in force. */
  properties: Setting[];
  java: JavaNeeds;
  todo: string[];
  runner?: Runner;
}

const TEST_CODE = /(^|\/)src\/(\w*[tT]est\w*|it)\/.*\.(java|kt|groovy|scala)$/;
const MOST_SOURCES = 3000;
const MIGRATES_IN_BUILD = /(flyway|liquibase|sql)-maven-plugin[\s\S]*?<goal>(migrate|update|execute)</;

/** What `redirect` could replace, among the engines that a text opens by URL or by Spring's builder. The commonest first. */
function redirectableIn(text: string): string[] {
  const times = (scheme: string) =>
    text.match(new RegExp(`jdbc:${scheme}:|EmbeddedDatabaseType\\.${scheme.slice(0, 4)}`, 'gi'))?.length ?? 0;
  return REDIRECTABLE.filter((scheme) => times(scheme) > 0).sort((a, b) => times(b) - times(a));
}

/** For a build that keeps its connection in properties of its own. */
function buildPropertiesPart(
  engine: EngineName,
  urlKey: string,
  properties: Map<string, string>,
  text: string,
): ProfilePart {
  const own = properties.get(urlKey) ?? '';
  const { embedded, inMemory } = parseJdbcUrl(own);
  const { isPlainFile, sharedFileUrl: url } = ecosystemOf(engine);
  // A build that keeps this engine in a file shares it between its plugins and its tests, which memory cannot do.
  if (embedded && !inMemory && engineOfUrl(own) === engine && !isPlainFile) return {};
  const keys = { 'build-properties': connectionProperties(urlKey, properties) };
  const isInMemory = parseJdbcUrl(ENGINES[engine].defaultUrl?.('db') ?? '').inMemory;
  if (!isInMemory || !MIGRATES_IN_BUILD.test(text)) return { keys };
  if (!url)
    return {
      keys,
      todo: [
        `A plugin migrates in Maven's own JVM, whose ${engine} the tests cannot open. Use a server, H2 or HSQLDB.`,
      ],
    };
  return {
    // The first log-in makes the account. Plugins do not agree on what an empty user or password is.
    keys: { url, username: 'app', password: 'app', ...keys },
    guessed: [`${engine} is in a file, so that the tests see what Maven's plugin has migrated.`],
  };
}

/** What Maven and Gradle projects have in common. */
export function jvmProject(files: ProjectFiles, build: JvmBuild): Project {
  const { text } = build;
  const properties = new Map(build.properties.toReversed().map(({ key, value }) => [key, value]));
  const keys = [...new Set(build.properties.map(({ key }) => key))];
  const configurationFiles = files.find(CONFIGURATION);
  const configuration = files.read(...configurationFiles).replace(/<!--[\s\S]*?-->|^\s*#.*/gm, '');
  const urls = [text, ...properties.values(), configuration].join('\n').match(/jdbc:[\w:/]+/g) ?? [];
  const settings = configurationFiles
    .filter((name) => !name.endsWith('.xml'))
    .flatMap((name) => settingsIn(files, name));
  const platforms = settings
    .filter(({ key }) => key.endsWith('.platform'))
    .flatMap(({ value }) => engineOfWord(value) ?? []);
  const engines = [...enginesWithDrivers('jvm', text), ...urls.flatMap((url) => engineOfUrl(url) ?? []), ...platforms];

  const frameworks: string[] = namedIn(text, FRAMEWORKS);
  if (configurationFiles.some((name) => name.endsWith('persistence.xml'))) frameworks.push('JPA');
  const urlKeys = keys.filter((key) => properties.get(key)?.startsWith('jdbc:'));
  const urlKey = urlKeys.find((key) => /test/i.test(key)) ?? urlKeys[0];
  const otherKeys = urlKeys.filter((key) => key !== urlKey).join(', ');
  const otherKeysTodo = otherKeys
    ? [`The profiles set ${urlKey}, and not ${otherKeys}. Correct build-properties if the tests use those.`]
    : [];

  const inCode = redirectableIn(files.read(...files.find(TEST_CODE).slice(0, MOST_SOURCES)));
  const isConfigured = frameworks.length > 0 || !!urlKey;
  const embedded = isConfigured ? [] : REDIRECTABLE.filter((scheme) => engines.some((engine) => engine === scheme));
  const opened = [...new Set([...inCode, ...embedded])];
  // A suite that runs on two embedded engines has the same tables in both, which one database cannot hold.
  const staying = inCode.filter((scheme) => scheme !== 'tc').slice(1);
  const redirect = opened.filter((scheme) => !staying.includes(scheme));
  const scripts = files.find(/(^|\/)src\/.*\.sql$/);

  const profilePart = (engine: EngineName): ProfilePart => {
    const selectors = selectorsFor(engine, [...settings, ...build.properties], scripts);
    const connection = urlKey ? buildPropertiesPart(engine, urlKey, properties, text) : {};
    const buildProperties = { ...connection.keys?.['build-properties'], ...selectors.keys['build-properties'] };
    const replaced = redirect.filter((scheme) => scheme !== engine || ecosystemOf(engine).isPlainFile);
    return {
      keys: {
        url: connection.keys?.url,
        username: connection.keys?.username,
        password: connection.keys?.password,
        redirect: replaced.length > 0 ? replaced : undefined,
        properties: selectors.keys.properties,
        'build-properties': Object.keys(buildProperties).length > 0 ? buildProperties : undefined,
      },
      isMixed: staying.length > 0,
      guessed: [...selectors.guessed, ...(connection.guessed ?? [])],
      todo: [...selectors.todo, ...(connection.todo ?? [])],
    };
  };
  return {
    found: [build.tool, ...frameworks, ...(urlKey ? [`a connection in the property ${urlKey}`] : [])],
    engines,
    usualTests: { command: build.testCommand },
    runner: build.runner,
    toolchain: (ciInputs) => javaFor(files, build.java, ciInputs['java-version']),
    usesJdbc: true,
    profilePart,
    connectionFor: () => '${db.jdbc-url}',
    connectAdvice:
      isConfigured || redirect.length > 0 ? undefined : 'Make the tests read DB_JDBC_URL, DB_USERNAME and DB_PASSWORD.',
    guessed:
      redirect.length > 0
        ? [
            `The tests open ${redirect.join(' and ')} by themselves, so the profiles redirect that.${staying.length > 0 ? ` Those on ${staying.join(' and ')} stay there.` : ''}`,
          ]
        : [],
    todo: [...otherKeysTodo, ...build.todo],
  };
}
