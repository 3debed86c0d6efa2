// Most Django projects name their database in their settings, so a profile brings settings of its own around those.

import path from 'node:path';
import type { EngineName } from '../../../engines/registry.ts';
import { ecosystemOf, engineIn, ownOrNearest } from '../../../engines/words.ts';
import { isAside, type ProjectFiles } from '../../../scaffold/files.ts';
import type { ProfilePart, Situation } from '../../../scaffold/project.ts';

const MODULE = 'db_matrix_settings';

const IN_OPTION = /\b(?:test|pytest)\b.*--(?:settings|ds)[= ]([a-z_][\w.]*)/g;
const IN_VARIABLE = /DJANGO_SETTINGS_MODULE["']?\]? *[=,] *["']?([a-z_][\w.]*)/g;
const MAY_NAME_SETTINGS =
  /^(pytest\.ini|pyproject\.toml|setup\.cfg|tox\.ini|Makefile|run_?tests\.(py|sh)|(\w+\/)?(manage|conftest)\.py|\.github\/workflows\/.*)$/;

export function backendFor(engine: EngineName) {
  return ownOrNearest(engine, ({ django }) => django);
}

/** A module for a server is no good for the other profiles. */
function servesAllProfiles(module: string): boolean {
  const engine = engineIn(module);
  return !engine || !!ecosystemOf(engine).isPlainFile;
}

/** The module of the tests' settings. A test command's option wins, and `manage.py` comes last, as they do in Django. */
export function settingsModuleOf(files: ProjectFiles): string | undefined {
  const names = files.find(MAY_NAME_SETTINGS).filter((name) => !isAside(name));
  const text = files.read(...names.sort((a, b) => Number(a.endsWith('manage.py')) - Number(b.endsWith('manage.py'))));
  const modules = [...text.matchAll(IN_OPTION), ...text.matchAll(IN_VARIABLE)].map(([, name = '']) => name);
  return modules.find(servesAllProfiles);
}

function settingsText(own: string, backend: string): string {
  return `"""The project's own settings, with the database of this profile."""
import os

from ${own} import *  # noqa: F403

_databases = globals().get("DATABASES", {})
_own = _databases.get("default", {})

DATABASES = {
    **_databases,
    "default": {
        "ENGINE": "django.db.backends.${backend}",
        # Settings that are for this engine already keep their backend and options.
        **(_own if "${backend.slice(0, 5)}" in _own.get("ENGINE", "") else {}),
        "NAME": os.environ["DB_NAME"],
        "USER": os.environ["DB_USERNAME"],
        "PASSWORD": os.environ["DB_PASSWORD"],
        "HOST": os.environ["DB_HOST"],
        "PORT": os.environ["DB_PORT"],
    },
}
`;
}

/** `own` is the project's module of settings. */
export function djangoPart(
  engine: EngineName,
  own: string | undefined,
  { directory, env, isReached }: Situation,
): ProfilePart {
  const settings = env.DJANGO_SETTINGS_MODULE ?? own;
  const backend = backendFor(engine)?.backend;
  if (!settings) return {};
  // The command no longer names them, so that each profile can.
  if (isReached || !backend) return { keys: { env: { DJANGO_SETTINGS_MODULE: settings } } };
  return {
    keys: {
      env: { DJANGO_SETTINGS_MODULE: MODULE, PYTHONPATH: [directory, env.PYTHONPATH ?? '.'].join(path.delimiter) },
    },
    files: { [`${MODULE}.py`]: settingsText(settings, backend) },
    guessed: [
      `Django's settings are ${settings}. Each server's profile has a module that puts its database into them.`,
    ],
  };
}
