import { enginesWithDrivers, schemePart } from '../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../scaffold/files.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import { type ProjectReader, runnersToolchain } from '../../scaffold/project.ts';
import { migrationTool } from './migrations.ts';

const RSPEC_REPORT = '--format progress --format RspecJunitFormatter --out junit.xml';
/** GitHub's runners have Ruby 3.2 or later. */
const FITS_RUNNERS = /^>= *([12]|3(\.[0-2])?)(\.0)?$|^>= *[12]\./;

/** Bundler refuses any other Ruby than the one that the Gemfile or the gem's own specification asks for. */
function wantedRuby(files: ProjectFiles, text: string): string | undefined {
  const inGemfile = /^\s*ruby[ (]+["']([^"']+)["']/m.exec(text)?.[1];
  if (inGemfile) return `the Gemfile's ${inGemfile}`;
  const versionFile = files.nearest('.ruby-version');
  if (versionFile) return versionFile;
  if (/^\s*ruby[ (]+(?!RUBY_VERSION)\S/m.test(text)) return "the Gemfile's version";
  const toolVersions = files.nearest('.tool-versions');
  if (toolVersions && /^ruby /m.test(files.read(toolVersions))) return toolVersions;
  const ofGem = /required_ruby_version\s*=[^"'\n]*["']([^"']+)/.exec(text)?.[1];
  return ofGem && !FITS_RUNNERS.test(ofGem) ? `the gem's ${ofGem}` : undefined;
}

const readRuby: ProjectReader = (files) => {
  if (!files.has('Gemfile')) return undefined;
  const text = files.read('Gemfile', 'config/database.yml', ...files.find(/^[^/]+\.gemspec$/)).replace(/^\s*#.*/gm, '');
  const usesActiveRecord = /["'](rails|activerecord)["']/.test(text);
  const todo: string[] = [];

  let testCommand = files.has('bin/rails') ? 'bin/rails test' : 'bundle exec rake test';
  if (/rspec_junit_formatter/.test(text)) testCommand = `bundle exec rspec ${RSPEC_REPORT}`;
  else if (/rspec/.test(text)) {
    testCommand = 'bundle exec rspec';
    todo.push(`For a report, add the gem rspec_junit_formatter, and ${RSPEC_REPORT} to the command.`);
  } else if (/minitest-reporters/.test(text)) testCommand = `MINITEST_REPORTER=JUnitReporter ${testCommand}`;
  else todo.push('For a report, add the gem minitest-reporters, and use its JUnitReporter.');

  return {
    found: usesActiveRecord ? ['Ruby', 'Active Record'] : ['Ruby'],
    // A gem in quotes, or an adapter in Rails's database.yml.
    engines: enginesWithDrivers('ruby', text),
    usualTests: { command: testCommand, todo },
    // Only the variables of such a command matter, since the flags for a report depend on the gems.
    runner: {
      wordsOf: (words) => (/\b(rspec|(rake|rails)( test| spec|$))/.test(words.join(' ')) ? [testCommand] : undefined),
      commandFor: () => ({ command: testCommand, todo }),
    },
    installCommand: () =>
      '(command -v bundle || sudo gem install bundler) && bundle config set --local path vendor/bundle && bundle install',
    profilePart: (engine) => schemePart('ruby', engine, text),
    connectAdvice: usesActiveRecord ? undefined : 'Make the tests connect to DATABASE_URL, if they do not yet.',
    todo: runnersToolchain('Ruby', wantedRuby(files, text), 'ruby/setup-ruby'),
  };
};

export const init: InitLanguage = {
  read: readRuby,
  modules: /\.rb$/,
  otherSources: /(^|\/)database\.yml$/,
  variableReader: /ENV(?:\.fetch)?/,
  runnerVariables: /^(RAILS|RACK)_ENV$/,
  migrationTool,
};
