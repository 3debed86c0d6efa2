import { parse as parseToml, TomlError } from 'smol-toml';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import { asMap } from '../../../shared/formats/values.ts';

export function readPyproject(files: ProjectFiles): Record<string, unknown> {
  try {
    return parseToml(files.read('pyproject.toml'));
  } catch (error) {
    files.noteFault('pyproject.toml', error instanceof TomlError ? error.line : undefined, error);
    return {};
  }
}

/** Empty in a project that is not Poetry's. */
export function poetryTable(files: ProjectFiles): Record<string, unknown> {
  return asMap(asMap(readPyproject(files).tool).poetry);
}

export function isInUvWorkspace(files: ProjectFiles): boolean {
  const isWorkspace = (directory: string) =>
    /^\[tool\.uv\.workspace\]/m.test(files.read(`${directory}/pyproject.toml`));
  return files.has('pyproject.toml') && files.upward.some(isWorkspace);
}

export type Installer = 'uv' | 'poetry' | 'pipenv' | 'pip';

export function installerOf(files: ProjectFiles): Installer {
  if (files.has('uv.lock')) return 'uv';
  if (files.has('poetry.lock')) return 'poetry';
  if (isInUvWorkspace(files)) return 'uv';
  if (Object.keys(poetryTable(files)).length > 0) return 'poetry';
  return files.has('Pipfile') && !files.has('requirements.txt') ? 'pipenv' : 'pip';
}
