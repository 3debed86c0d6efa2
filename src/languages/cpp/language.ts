import type { Language } from '../language.ts';

export const cpp: Language = {
  runners: {
    ctest: { command: /\bctest\b/, report: 'add --output-junit junit.xml', failureCodes: [8] },
  },
};
