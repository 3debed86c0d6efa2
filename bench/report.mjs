import { interleave, peakMemory, timeProcess } from './measure.mjs';
import { boundRow, CLI, NODE, workspace } from './workspace.mjs';

const READ_ALL =
  "for (const name of fs.readdirSync('.', { recursive: true })) if (name.endsWith('.xml')) fs.readFileSync(name, 'utf8')";
const FAILURE = `<failure message="expected 1">${'java.lang.AssertionError\n\tat org.example.Somewhere.deep(Somewhere.java:1)\n'.repeat(30)}</failure>`;

/** 12 profiles of 200 classes with 100 tests each. Every test prints, and one in 500 fails on profiles that may. */
function results() {
  const files = {};
  for (let profile = 0; profile < 12; profile++) {
    files[`p${profile}/db-matrix.json`] = JSON.stringify({
      format: 1,
      profile: `p${profile}`,
      exitCode: 1,
      allowFailure: true,
    });
    for (let suite = 0; suite < 200; suite++) {
      const name = `org.example.persistence.mapping.Feature${suite}Test`;
      const testCase = (_, index) =>
        `<testcase classname="${name}" name="keepsItsState${index}" time="0.01">${(suite * 100 + index) % 500 === profile ? FAILURE : ''}<system-out><![CDATA[${'select a from b\n'.repeat(10)}]]></system-out></testcase>\n`;
      files[`p${profile}/TEST-${name}.xml`] =
        `<testsuite name="${name}">${Array.from({ length: 100 }, testCase).join('')}</testsuite>`;
    }
  }
  return workspace(files);
}

export async function* rows() {
  const app = results();
  const args = ['report', '.', '--markdown'];
  const ms = await interleave({
    ours: async () => (await app.cli(...args)).ms,
    read: async () => (await timeProcess(NODE, ['-e', READ_ALL], app.options)).ms,
  });
  yield boundRow(
    `report of 12 × 20,000 tests (a plain read takes ${(ms.read / 1000).toFixed(2)} s)`,
    ms.ours / 1000,
    ms.read / 100 + 5,
    's',
  );
  yield boundRow('the same: peak memory', await peakMemory(NODE, [CLI, ...args], app.options), 400, 'MB');
}
