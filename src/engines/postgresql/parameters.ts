import type { Login } from '../../sql/connection.ts';
import { jdbcParameters, portableParameters } from '../../sql/connection-strings.ts';

const LIBPQ_NAMES: Record<string, string> = { ApplicationName: 'application_name', connectTimeout: 'connect_timeout' };

/** The portable parameters, with those of the JDBC driver's own that libpq has a way to say. */
export function libpqParameters(login: Login): Map<string, string> {
  const jdbc = jdbcParameters(login);
  const parameters = portableParameters(login);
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
