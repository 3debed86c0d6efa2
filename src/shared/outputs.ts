import type { Problem } from './errors/errors.ts';
import { didYouMean } from './errors/suggest.ts';

/** Each output of set-up, and the variable that carries it. */
export const OUTPUT_VARIABLES = {
  profile: 'DB_PROFILE',
  engine: 'DB_ENGINE',
  'jdbc-url': 'DB_JDBC_URL',
  url: 'DATABASE_URL',
  'engine-url': 'DB_ENGINE_URL',
  'go-dsn': 'DB_GO_DSN',
  'ado-net': 'DB_ADO_NET',
  host: 'DB_HOST',
  port: 'DB_PORT',
  database: 'DB_NAME',
  username: 'DB_USERNAME',
  password: 'DB_PASSWORD',
  'driver-class': 'DB_DRIVER_CLASS',
  classpath: 'DB_CLASSPATH',
  'properties-file': 'DB_PROPERTIES_FILE',
  'resources-dir': 'DB_RESOURCES_DIR',
  // DB_CA_FILE is set only under `tls`, so that a user's own stays.
  'ca-file': undefined,
  source: undefined,
  'container-id': undefined,
  'cache-hit': undefined,
} as const;

export type OutputName = keyof typeof OUTPUT_VARIABLES;
export type Outputs = Record<OutputName, string>;

export const OUTPUT_REFERENCE = /\$\{db\.([\w-]+)\}/g;

export function isOutput(name: string): name is OutputName {
  return Object.hasOwn(OUTPUT_VARIABLES, name);
}

export function variablesOf(outputs: Outputs): Record<string, string> {
  return Object.fromEntries(
    Object.entries(OUTPUT_VARIABLES).flatMap(([name, variable]) =>
      variable ? [[variable, outputs[name as OutputName]]] : [],
    ),
  );
}

/** Replaces each `${db.X}` in the values. */
export function expandOutputs(texts: Record<string, string>, outputs: Outputs): Record<string, string> {
  const expand = (text: string) =>
    text.replace(OUTPUT_REFERENCE, (token, name: string) => (isOutput(name) ? outputs[name] : token));
  return Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, expand(text)]));
}

/** The error for a `${db.X}` in `text` that names no output. */
export function unknownOutput(text: string): Problem | undefined {
  const name = [...text.matchAll(OUTPUT_REFERENCE)].map((match) => match[1] ?? '').find((found) => !isOutput(found));
  const known = Object.keys(OUTPUT_VARIABLES);
  if (name === undefined) return undefined;
  return {
    severity: 'error',
    message: `\${db.${name}} names no output of set-up.`,
    remedy: didYouMean(name, known) ?? `The outputs are ${known.join(', ')}.`,
  };
}
