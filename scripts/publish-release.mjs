// Makes the GitHub release of the commit that is checked out, and moves the major tag to it, but never backwards.
//   node scripts/publish-release.mjs OWNER/REPOSITORY VERSION
import { execFileSync } from 'node:child_process';

const [repository, version] = process.argv.slice(2);
const majorTag = `v${version.split('.')[0]}`;

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const gh = (...args) => execFileSync('gh', args, { stdio: 'inherit' });

/** By the major tags, since a release's own tag is there even if its CI has failed. */
function publishedVersions() {
  const tags = git('tag', '--list').split('\n');
  const versionAt = (tag) => JSON.parse(git('show', `refs/tags/${tag}:package.json`)).version;
  return new Map(tags.filter((tag) => /^v\d+$/.test(tag)).map((tag) => [tag, versionAt(tag)]));
}

const isNewer = (other) => other.localeCompare(version, 'en', { numeric: true }) > 0;

const published = publishedVersions();
const current = published.get(majorTag);
const refs = `repos/${repository}/git/refs`;
const commit = ['--raw-field', `sha=${git('rev-parse', 'HEAD')}`];
if (!current) gh('api', refs, ...commit, '--raw-field', `ref=refs/tags/${majorTag}`);
else if (isNewer(current)) console.log(`${majorTag} stays at ${current}, which is newer.`);
else gh('api', `${refs}/tags/${majorTag}`, '--method', 'PATCH', ...commit, '--field', 'force=true');

const isLatest = ![...published.values()].some(isNewer);
gh(
  'release',
  'create',
  `v${version}`,
  '--repo',
  repository,
  '--verify-tag',
  '--generate-notes',
  `--latest=${isLatest}`,
);
