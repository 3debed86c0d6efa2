import type { Language } from '../language.ts';

export const php: Language = {
  runners: {
    phpunit: { command: /\b(phpunit|pest)\b/, report: 'add --log-junit junit.xml', failureCodes: [1, 2] },
  },
  runtime: { name: 'php', title: 'PHP', versionCommand: () => ['php', '-r', 'echo PHP_VERSION;'] },
};
