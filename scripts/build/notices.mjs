import { readdirSync, readFileSync } from 'node:fs';

/** The licence of each package that has code in the bundles. */
export function notices(inputs) {
  const directories = new Set(
    inputs.map((input) => /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(input)?.[1]).filter(Boolean),
  );
  const sections = [...directories].map((directory) => {
    const { name, version, license, author } = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
    const files = readdirSync(directory)
      .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
      .sort();
    if (files.length === 0 && !license) throw new Error(`${name} is bundled, and names no licence.`);
    const texts = files.map((file) => readFileSync(`${directory}/${file}`, 'utf8').replace(/\r\n/g, '\n').trim());
    const fallback = `The package has no licence file. Its author: ${author?.name ?? author ?? 'not named'}.`;
    return `${name} ${version} (${license})\n\n${texts.join('\n\n') || fallback}\n`;
  });
  return ['The bundles in this directory contain the following packages.\n', ...new Set(sections.sort())].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}
