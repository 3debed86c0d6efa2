const ELEMENTS = {
  pass: '',
  fail: '<failure message="boom">boom\n\tat somewhere</failure>',
  error: '<error/>',
  skip: '<skipped/>',
  flaky: '<flakyFailure message="at first"/>',
};

/** A JUnit file from `{ name: 'pass' | 'fail' | 'error' | 'skip' | 'flaky' }`. */
export function junit(tests, more = '') {
  const cases = Object.entries(tests).map(
    ([name, outcome]) => `<testcase classname="T" name="${name}">${ELEMENTS[outcome]}</testcase>`,
  );
  return `<testsuite name="T">${more}${cases.join('')}</testsuite>`;
}

export const record = (profile, fields = {}) => ({
  [`${profile}/db-matrix.json`]: JSON.stringify({ format: 1, profile, exitCode: 0, ...fields }),
});
