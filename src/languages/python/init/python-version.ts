// Chooses the Python that the workflow installs, where its own choice would not do.

import satisfies from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import { installedByAxis, type ToolchainVersion } from '../../../scaffold/project.ts';
import { asMap, asTexts } from '../../../shared/formats/values.ts';
import { installerOf, poetryTable, readPyproject } from './pyproject.ts';

/** Those with wheels for the most locked packages come first. */
const USUAL_VERSIONS = ['3.12', '3.13', '3.11', '3.10', '3.14', '3.9', '3.8'];
/** A minor version is installed with its last patch. */
const LAST_PATCH = 99;

/** From the notation of Python's packaging, or Poetry's. */
function asRange(requirement: string): string | null {
  const range = requirement
    .replace(/!=\s*[\d.*]+/g, '')
    .replace(/~=\s*(?=\d+\.\d+\.)/g, '~')
    .replaceAll('~=', '^')
    .replace(/={2,}/g, '=')
    .replaceAll(',', ' ');
  return validRange(range);
}

/** Given `requires-python`, the workflow takes the newest that fits, for which a lock's packages may have no wheels. */
function requirementOf(files: ProjectFiles): string | undefined {
  const [standard] = asTexts(asMap(readPyproject(files).project)['requires-python']);
  const [ofPoetry] = asTexts(asMap(poetryTable(files).dependencies).python);
  const installer = installerOf(files);
  if (installer === 'pipenv') return /^python(?:_full)?_version\s*=\s*["']([\d.]+)/m.exec(files.read('Pipfile'))?.[1];
  if (installer !== 'pip') return ofPoetry ?? standard;
  if (standard) return undefined;
  const ofSetup = /python_requires\s*=\s*["']?([<>=~!][^"'\n]*)/.exec(files.read('setup.cfg', 'setup.py'))?.[1];
  const fitsRunners = satisfies(`${USUAL_VERSIONS[0]}.0`, asRange(ofSetup ?? '') ?? '*');
  return fitsRunners ? undefined : ofSetup;
}

function hasVersionFile(files: ProjectFiles): boolean {
  return files.has('.python-version') || /^python /m.test(files.read('.tool-versions'));
}

export function pythonFor(files: ProjectFiles, inCi: string | undefined): ToolchainVersion | undefined {
  const requirement = hasVersionFile(files) ? undefined : requirementOf(files);
  const range = requirement && asRange(requirement);
  if (!range) return undefined;
  const pinnedAbove = /^3\.\d+/.exec(files.read(files.nearest('.python-version') ?? ''))?.[0];
  const candidates = [pinnedAbove, /^3\.\d+/.exec(inCi ?? '')?.[0], ...USUAL_VERSIONS];
  const version =
    candidates.find((each) => each && satisfies(`${each}.${LAST_PATCH}`, range)) ?? minVersion(range)?.version;
  return version
    ? installedByAxis('python', 'Python', version, `The project asks for Python ${requirement}`)
    : undefined;
}
