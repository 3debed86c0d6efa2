import { readFileSync } from 'node:fs';
import path from 'node:path';
import { kindOf, upTo } from '../../shared/files/fs.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import type { EndedCommand, Runtime, VersionReader } from '../language.ts';
import { linesOf, toolVersion } from '../version-files.ts';

/** Without what pyenv and uv add to a version: `3.12.4/envs/app`, `cpython@3.12`, `cpython-3.12.4-linux-x86_64-gnu`. */
function withoutEnvironment(name: string): string {
  return name
    .replace(/(?<=\w)\/envs\/.*|-(linux|macos|windows)-.*/, '')
    .replace(/^(c?python[-@]?|v)(?=\d)/, '')
    .replace(/^pypy@/, 'pypy')
    .replace(/^(pypy[\d.]+)-(?=\d)/, '$1-v');
}

/** pyenv's default is the first of its versions, and the set-up action's the last. */
function listedVersions(text: string): string | undefined {
  const names = linesOf(text).flatMap((line) => line.split(/\s+/));
  const versions = names.map(withoutEnvironment).filter((name) => /^(pypy|graalpy|[<>=~]*)-?\d/.test(name));
  return versions.toReversed().map(asRange).join('\n') || names[0];
}

/** PEP 440's specifiers as a range of npm's, which cannot leave a version out. */
function asRange(specifiers: string): string {
  const parts = specifiers.split(',').map((part) => part.trim());
  const kept = parts.filter((part) => part && !part.startsWith('!='));
  return kept.map((part) => part.replace(/^===?\s*/, '').replace(/^~=\s*/, '~')).join(' ');
}

function requiredVersion(text: string): string | undefined {
  const specifiers = /^\s*requires-python\s*=\s*["']([^"']*)/m.exec(text)?.[1];
  return specifiers && asRange(specifiers);
}

export const versionFiles: Record<string, VersionReader> = {
  '.python-version': listedVersions,
  '.tool-versions': (text) => listedVersions(toolVersion(text, 'python') ?? ''),
  'pyproject.toml': requiredVersion,
};

const PROGRAM = /(?:^|[\s;&|])((?:\S*\/)?(?<name>(?:python|pypy)[\d.]*|pytest|py\.test|coverage|django-admin))(?=\s|$)/;
const ACTIVATED = /(\S+)\/(?:bin|Scripts)\/activate\b/;
const MANAGER = /\b(poetry|pipenv|pdm) run /;

function pythonOfEnvironment(directory: string): string | undefined {
  return findCommand('python', {
    PATH: ['bin', 'Scripts'].map((name) => path.join(directory, name)).join(path.delimiter),
  });
}

/** That of the environment which uv has left, since it may not be the one that uv would choose if asked anew. */
function pythonOfUv({ cwd, env }: EndedCommand): string[] {
  const name = env.UV_PROJECT_ENVIRONMENT ?? '.venv';
  const project = upTo(path.parse(cwd).root, cwd).find((directory) => kindOf(path.join(directory, 'uv.lock')));
  const python = pythonOfEnvironment(path.resolve(project ?? cwd, name));
  return python ? [python] : ['uv', 'run', '--no-project', 'python'];
}

/** A script that pip has installed names its interpreter on its first line. */
function interpreterOf(script: string | undefined): string | undefined {
  if (!script || kindOf(script) !== 'file') return undefined;
  return /^#!\s*(\/\S*\/(?:python|pypy)[\d.]*)\s/.exec(readFileSync(script, 'latin1'))?.[1];
}

function pythonOf(tests: EndedCommand): string[] {
  const { line, cwd, env } = tests;
  const manager = MANAGER.exec(line)?.[1];
  if (manager) return [manager, 'run', 'python'];
  const match = PROGRAM.exec(line);
  const isUvInScript = !match && kindOf(path.join(cwd, 'uv.lock'));
  if (/\buv run /.test(line) || isUvInScript) return pythonOfUv(tests);
  const environment = ACTIVATED.exec(line)?.[1];
  const activated = environment && pythonOfEnvironment(path.resolve(cwd, environment));
  if (activated) return [activated];
  const program = match?.[1] ?? 'python';
  const file = program.includes('/') ? path.resolve(cwd, program) : findCommand(program, env);
  const isInterpreter = /^(python|pypy)/.test(path.basename(program));
  const python = isInterpreter ? file : interpreterOf(file);
  return [python ?? findCommand('python', env) ?? 'python3'];
}

/** uv prefers `.python-version`, and its own Pythons, to the one on the `PATH`. It knows no `3.x` or `3.15-dev`. */
function variables(version: string): Record<string, string> {
  const request = /^(pypy)?-?(\d+(?:\.\d+){0,2}t?)/.exec(version);
  return request ? { UV_PYTHON: `${request[1] ?? ''}${request[2]}` } : {};
}

export const runtime: Runtime = {
  name: 'python',
  title: 'Python',
  versionCommand: (tests) => [...pythonOf(tests), '--version'],
  choosers: /(^|\s)(tox|nox|hatch|pyenv|conda|pixi|uvx)(\s|$)|--isolated|PYENV_VERSION=|\bpython"?\$/,
  variables,
};
