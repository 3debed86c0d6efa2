import type { Plan } from '../plan.ts';

/** Parameters that only a JDBC driver knows, though they are not in camel case as most of its own are. */
const JDBC_ONLY =
  /^(user|username|password|ssl|sslfactory|sslfactoryarg|sslhostnameverifier|sslpasswordcallback|stringtype|loglevel|autosave|gsslib|binarytransfer|logger|paranoid|pool|pipe|log|timezone|autocommit)$/;

const LIBPQ_NAMES: Record<string, string> = { ApplicationName: 'application_name', connectTimeout: 'connect_timeout' };

export function jdbcParameters({ connection }: Plan): URLSearchParams {
  return new URLSearchParams(/\?(.*)/s.exec(connection.jdbcUrl)?.[1]);
}

/** The URL's parameters that are written as other languages write theirs. Their clients refuse or misread the rest. */
export function portableParameters(plan: Plan): Map<string, string> {
  return new Map([...jdbcParameters(plan)].filter(([name]) => /^[a-z][a-z\d_-]*$/.test(name) && !JDBC_ONLY.test(name)));
}

/** The same for PostgreSQL, with those of the JDBC driver's own that libpq has a way to say. */
export function libpqParameters(plan: Plan): Map<string, string> {
  const jdbc = jdbcParameters(plan);
  const parameters = portableParameters(plan);
  for (const [name, value] of jdbc) {
    if (Object.hasOwn(LIBPQ_NAMES, name)) parameters.set(LIBPQ_NAMES[name] as string, value);
  }
  if (!parameters.has('sslmode') && /^(true)?$/.test(jdbc.get('ssl') ?? 'false'))
    parameters.set('sslmode', 'verify-full');
  const schema = jdbc.get('currentSchema');
  if (schema) {
    const searchPath = `-c search_path=${schema.replace(/[\\ ]/g, '\\$&')}`;
    parameters.set('options', `${parameters.get('options') ?? ''} ${searchPath}`.trim());
  }
  return parameters;
}

/** How the URL of a MySQL or MariaDB driver asks for TLS; `undefined` where it leaves that to the client. */
export function mysqlTls(plan: Plan): 'off' | 'unverified' | 'verified' | undefined {
  const jdbc = jdbcParameters(plan);
  const mode = jdbc.get('sslMode') ?? (jdbc.get('requireSSL') === 'true' ? 'required' : jdbc.get('useSSL')) ?? '';
  if (/^(disable|false)/i.test(mode)) return 'off';
  if (/^(require|trust)/i.test(mode)) return 'unverified';
  return /^verify/i.test(mode) ? 'verified' : undefined;
}
