import { ENGINE_NAMES, ENGINES } from './registry.ts';

/** Testcontainers' JDBC URLs. */
const TESTCONTAINERS = { tc: ['org.testcontainers.jdbc.ContainerDatabaseDriver'] };

/** What `redirect` can name, which is also what follows `jdbc:` in its URLs; and the classes that open those. */
export const CONNECTING_CLASSES: Record<string, string[]> = {
  ...Object.fromEntries(
    ENGINE_NAMES.flatMap((name) => (ENGINES[name].connectingClasses ? [[name, ENGINES[name].connectingClasses]] : [])),
  ),
  ...TESTCONTAINERS,
};

export const REDIRECTABLE = Object.keys(CONNECTING_CLASSES);
