import path from 'node:path';
import { headOf } from './detect.ts';

/** How linters sign the JUnit XML in which they list their findings. */
const LINTERS =
  'eslint|stylelint|biome|oxlint|ruff|flake8|pylint|mypy|bandit|rubocop|PHP_CodeSniffer|phpstan|psalm|ktlint';
const LINTERS_PACKAGE = new RegExp(`<testsuite\\s[^>]*\\bpackage="(org\\.)?(${LINTERS})(\\.rules)?"`, 'i');
const LINTERS_NAME = new RegExp(`^(${LINTERS})( [\\d.]+)?$`, 'i');
const LINTERS_FILE = new RegExp(`(^|[_.-])(${LINTERS}|checkstyle|golangci|(hado|tf|ts)?lint)[_.-]`, 'i');
const RUNNERS_SUITE = /^pytest$| tests$/i;

/** Whether a file in a report's format is a linter's, by what it says or else by its name. */
export function isLintersReport(file: string): boolean {
  const head = headOf(file);
  const [, firstSuite = ''] = /<testsuites?\s(?:[^>]*\s)?name="([^"]*)"/.exec(head) ?? [];
  if (LINTERS_PACKAGE.test(head) || LINTERS_NAME.test(firstSuite)) return true;
  // A runner that signs its report is believed before the file's name.
  if (RUNNERS_SUITE.test(firstSuite)) return false;
  const name = path.basename(file);
  return LINTERS_FILE.test(name) && !name.startsWith('TEST-');
}
