import type { Properties } from './profile.ts';

const jpa = (name: string) => [`jakarta.persistence.jdbc.${name}`, `javax.persistence.jdbc.${name}`];

/** The property keys that spell each part of a connection. The first is the one that we write. */
const KEYS = {
  url: ['hibernate.connection.url', ...jpa('url')],
  username: ['hibernate.connection.username', ...jpa('user')],
  password: ['hibernate.connection.password', ...jpa('password')],
  driverClass: ['hibernate.connection.driver_class', ...jpa('driver')],
} as const;

type Part = keyof typeof KEYS;
type ConnectionProperties = Partial<Record<Part, string>>;

const PARTS = Object.keys(KEYS) as Part[];

export function readConnection(properties: Properties): ConnectionProperties {
  const connection: ConnectionProperties = {};
  for (const part of PARTS) {
    const value = KEYS[part].map((key) => properties[key]).find((found) => found !== undefined);
    if (value !== undefined) connection[part] = value;
  }
  return connection;
}

/** Sets each given part under Hibernate's key, and under every other spelling that is already in use. */
export function withConnection(properties: Properties, connection: ConnectionProperties): Properties {
  const result = { ...properties };
  for (const part of PARTS) {
    const value = connection[part];
    if (value === undefined) continue;
    const [first, ...others] = KEYS[part];
    for (const key of [first, ...others.filter((other) => other in properties)]) result[key] = value;
  }
  return result;
}

/** Lays `over` on `base`, so that no spelling of the connection keeps an overridden value. */
export function overrideProperties(base: Properties, over: Properties): Properties {
  return withConnection({ ...base, ...over }, readConnection(over));
}
