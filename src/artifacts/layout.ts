import { Failure } from '../shared/errors/errors.ts';
import { type Dependency, formatDependency, isSafeSegment } from './coordinates.ts';

function checked(dependency: Dependency, parts: string[]): string[] {
  if (parts.every(isSafeSegment)) return parts;
  throw new Failure(`${JSON.stringify(formatDependency(dependency))} is not a usable Maven coordinate.`, {
    remedy:
      'Each part must be set, and hold only letters, digits and "._+-". If a POM names it, use another version of the driver.',
  });
}

export function artifactDirectory(dependency: Dependency): string {
  return checked(dependency, [...dependency.group.split('.'), dependency.artifact]).join('/');
}

/** A timestamped SNAPSHOT is in its SNAPSHOT's directory. */
export function versionDirectory(dependency: Dependency): string {
  const [version] = checked(dependency, [dependency.version.replace(/-\d{8}\.\d{6}-\d+$/, '-SNAPSHOT')]);
  return `${artifactDirectory(dependency)}/${version}`;
}

/** Where a repository keeps an artifact. The result never leaves the directory that it is joined to. */
export function artifactPath(dependency: Dependency, fileVersion = dependency.version): string {
  const { artifact, classifier, extension = 'jar' } = dependency;
  const stem = [artifact, fileVersion, classifier].filter(Boolean).join('-');
  const [name] = checked(dependency, [`${stem}.${extension}`]);
  return `${versionDirectory(dependency)}/${name}`;
}
