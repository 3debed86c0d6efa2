import { assignedBy } from '../../src/shared/words.ts';
import { databaseProject, docker } from './engine.ts';
import { repository } from './files.ts';

/** The stand-in starts quickest with this account. */
export const APP_ACCOUNT = 'POSTGRES_USER: app, POSTGRES_PASSWORD: app';

/** A project with a Compose file at its root, and one profile. `left()` gives all that has the profile's label. */
export function composeProject(profile, composeFile, files = {}, options = {}) {
  const env = { NODE_PATH: `${repository}/node_modules`, ...options.env };
  const app = databaseProject(`dependencies: []\n${profile}`, {}, { env });
  app.copy('test/fixtures/clients/node/query.cjs', 'query.cjs');
  app.write({ 'compose.yaml': composeFile, ...files });
  const labelled = (name, kind, ...flags) =>
    docker(kind, 'ls', ...flags, '--quiet', '--filter', `label=db-matrix.profile=${name}`)
      .split('\n')
      .filter(Boolean);
  return {
    ...app,
    left: (name = app.name) => [
      ...labelled(name, 'container', '--all'),
      ...['network', 'volume', 'image'].flatMap((kind) => labelled(name, kind)),
    ],
    containerOf: (service) =>
      labelled(app.name, 'container', '--all', '--filter', `label=com.docker.compose.service=${service}`)[0],
    /** The variables that the tests get, from a profile that is up. */
    async variables() {
      const { stdout } = await app.shell(`eval "$(db-matrix up ${app.name} --shell)"; env -0`);
      return assignedBy(stdout.split('\0'));
    },
  };
}
