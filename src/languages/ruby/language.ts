import type { Language } from '../language.ts';

export const ruby: Language = {
  runners: {
    rspec: {
      command: /\brspec\b/,
      report: 'install rspec_junit_formatter, and add --format RspecJunitFormatter --out junit.xml',
    },
    minitest: {
      command: /\b(rails|rake)\b/,
      report: 'install minitest-reporters, and set MINITEST_REPORTER=JUnitReporter',
    },
  },
  stopSettings: { files: /^\.rspec$/, setting: /^--fail-fast/m },
  runtime: {
    name: 'ruby',
    title: 'Ruby',
    versionCommand: () => ['ruby', '--version'],
    choosers: /\b(rbenv|rvm|chruby) |RBENV_VERSION=/,
  },
  hasInit: true,
};
