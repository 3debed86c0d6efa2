import * as v from 'valibot';
import { REDIRECTABLE } from '../../engines/redirect.ts';
import { ENGINE_NAMES } from '../../engines/registry.ts';
import { MOST_TESTS, PROOFS } from '../../shared/proof.ts';
import { MAX_WORKERS, NATIVE_MODES } from '../../shared/settings.ts';
import { assignedBy } from '../../shared/words.ts';
import { MAX_JOBS } from '../rules.ts';

// The reader hands every scalar over as typed text. Numbers and booleans are listed for editors, which do not.
const text = v.pipe(v.union([v.string(), v.number(), v.boolean()], 'text'), v.transform(String));
const texts = v.pipe(
  v.union([v.array(text), text], 'a list of texts'),
  v.transform((value) => [value].flat()),
);
const variableName = v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, 'named with letters, digits and _'));
const variables = v.record(variableName, text, 'a map');
const textOrNull = v.pipe(v.union([v.string(), v.number(), v.boolean(), v.null()], 'text'), v.transform(String));
const assignments = v.array(v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*=/, 'NAME=value')));
/** The two forms that a compose file has. */
const containerVariables = v.pipe(
  v.union([assignments, variables], 'a map, or a list of NAME=value'),
  v.transform((value) => (Array.isArray(value) ? assignedBy(value) : value)),
);
const flag = v.pipe(
  v.union([v.boolean(), v.picklist(['true', 'false', 'True', 'False', 'TRUE', 'FALSE', 'yes', 'no'])], 'true or false'),
  v.transform((value) => /^(true|yes)$/i.test(String(value))),
);

const redirectable = v.picklist(REDIRECTABLE, `one of ${REDIRECTABLE.join(', ')}`);

function wholeNumber(what: string, least: number, most: number) {
  return v.pipe(
    v.union([v.number(), v.string()], what),
    v.transform(Number),
    v.check((value) => Number.isInteger(value) && value >= least && value <= most, `${what} from ${least} to ${most}`),
  );
}

function key<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description<v.InferOutput<Schema>, string>(description)));
}

/** The one definition of `profile.yml`. Each message completes the sentence `"key" must be …`. */
export const profileSchema = v.strictObject(
  {
    engine: key(
      v.picklist(ENGINE_NAMES, 'a known engine'),
      'Else inferred from the dialect, the URL, then the driver.',
    ),
    version: key(text, "The image's version; for an embedded engine, the default driver's."),
    versions: key(texts, 'Makes one profile for each version, named NAME-VERSION.'),
    image: key(text, 'The container image. ${version} stands for the version.'),
    url: key(text, 'The JDBC URL.'),
    database: key(text, 'The database, where no URL names it.'),
    username: key(text, 'The user that the tests log in as.'),
    password: key(text, "The user's password. ${env.NAME:-default} reads the environment."),
    dependencies: key(texts, "Drivers as group:artifact:version. Default: the engine's driver; [] for none."),
    repositories: key(texts, 'Maven repositories for the drivers: URLs, "central" or "local".'),
    properties: key(
      v.record(v.string(), text, 'a map'),
      'Properties for the tests. ${db.X} stands for an output of set-up.',
    ),
    'build-properties': key(
      v.record(v.string(), text, 'a map'),
      'Properties for the build itself, as "mvn -D" and "gradle -P" give. ${db.X} stands for an output of set-up.',
    ),
    redirect: key(
      v.pipe(
        v.union([v.array(redirectable), redirectable], `a list of ${REDIRECTABLE.join(', ')}`),
        v.transform((value) => [value].flat()),
      ),
      "Engines whose databases a test JVM opens by itself, and that this one replaces. tc is Testcontainers' JDBC URLs.",
    ),
    'url-scheme': key(
      v.pipe(v.string('text'), v.regex(/^[A-Za-z][\w+.-]*$/, 'a scheme without "://", such as mysql+pymysql')),
      'The scheme of DATABASE_URL, such as mysql2 for Rails or postgresql+psycopg for SQLAlchemy.',
    ),
    env: key(
      v.record(variableName, textOrNull, 'a map'),
      'Variables for the tests. ${db.X} stands for an output of set-up, and null unsets one.',
    ),
    init: key(texts, "SQL files, directories or globs, run as the profile's user once the database is ready."),
    migrate: key(text, 'A shell command that makes the schema, once, after init and the build. Wins over the input.'),
    fresh: key(flag, 'Whether tests can ask DB_FRESH_URL for a new copy of the database.'),
    extensions: key(
      v.pipe(
        texts,
        v.check(
          (names) => names.every((name) => /^[a-z\d][a-z\d_-]*$/.test(name)),
          'a list of names in lower case, such as [vector, uuid-ossp]',
        ),
      ),
      'PostgreSQL extensions. They choose an image or a native build that has them, and are created before init.',
    ),
    clients: key(flag, "Whether the server's own client tools, such as psql and mysqldump, are first on the PATH."),
    tls: key(
      flag,
      'Whether the server gets a certificate for this run, which the URLs verify. DB_CA_FILE names its CA.',
    ),
    'server-settings': key(
      v.record(v.pipe(v.string(), v.regex(/^[A-Za-z][\w.-]*$/, 'named as the server names it')), text, 'a map'),
      "The server's settings by name, such as max_connections: 200.",
    ),
    native: key(
      v.picklist(NATIVE_MODES, 'auto, always or never'),
      'Whether the server runs with no container: auto does so where no container runtime can. Wins over the input.',
    ),
    container: key(
      v.strictObject(
        {
          port: key(
            wholeNumber('a port number', 1, 65535),
            'The port that the server listens on inside the container.',
          ),
          env: key(containerVariables, 'Variables of the container, as a map or as a list of NAME=value.'),
          args: key(texts, 'Arguments after the image name.'),
          options: key(texts, 'Options of "docker run".'),
          files: key(
            v.record(
              v.pipe(v.string(), v.regex(/^(\/(?!\.\.?(\/|$))[^/]+)+\/?$/, 'an absolute path in the container')),
              text,
              'a map',
            ),
            'Files to copy in before it starts, as /path/in/container: file-beside-the-profile.',
          ),
          ready: key(text, 'A shell command that succeeds inside the container once the server is ready.'),
        },
        'a map',
      ),
      'Changes to the container.',
    ),
    with: key(texts, 'Other profiles that are up beside this one. ${with.NAME.X} stands for an output of one.'),
    companion: key(flag, 'Whether this profile has no job of its own, and is only there for "with".'),
    compose: key(
      v.strictObject(
        {
          file: key(
            v.union([v.array(text), text], 'a file, or a list of files'),
            "The Compose file, from the profile's directory. Default: the nearest with a usual name.",
          ),
          service: key(text, 'The service that is the server, or a pooler in front of it.'),
          also: key(texts, 'More services to start, such as a replica. ${compose.SERVICE.X} leads the tests to one.'),
          run: key(texts, 'Services that must run to their end before the tests begin.'),
          env: key(variables, 'Variables for the Compose file to use.'),
        },
        'a map with "file" and "service"',
      ),
      'Takes the server from a Compose file, with the services that it depends on.',
    ),
    hooks: key(
      v.strictObject(
        {
          before: key(text, 'A shell command to run once the database is ready.'),
          after: key(text, 'A shell command to run at tear-down, while the database is still there.'),
        },
        'a map',
      ),
      'Commands around the tests.',
    ),
    proof: key(
      v.picklist(PROOFS, 'auto, strict or off'),
      'How much evidence that the tests used this database a green result needs. Wins over the input.',
    ),
    'min-tests': key(
      wholeNumber('a number', 0, MOST_TESTS),
      'The result is red if fewer tests ran, skipped ones aside. Wins over the input.',
    ),
    workers: key(
      wholeNumber('a number', 0, MAX_WORKERS),
      'Copies of the database, one for each test process. Wins over the input.',
    ),
    shards: key(
      wholeNumber('a number', 1, MAX_JOBS),
      'The jobs that each run on this profile is split into. Wins over the input.',
    ),
    'runs-on': key(texts, "The label or labels of this profile's runner."),
    'allow-failure': key(flag, 'Whether a failure on this profile leaves the result green.'),
  },
  'a map of keys such as "engine"',
);

export type ProfileDocument = v.InferOutput<typeof profileSchema>;
