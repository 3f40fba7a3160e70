// The manual for language models, in the format of https://llmstxt.org.
import { read } from './contents.mjs';

/** The site's folder of unchanged files. They have the repository's paths, so the links between them work. */
export const RAW = 'raw';

export function llmsIndex(contents) {
  const { name, description } = JSON.parse(read('package.json'));
  const entry = ({ title, path, about }) => `- [${title}](${RAW}/${path})${about && `: ${about}`}`;
  const sections = contents.map(({ title, pages }) => `## ${title}\n\n${pages.map(entry).join('\n')}`);
  const start = `Start with the [README](${RAW}/README.md). [llms-full.txt](llms-full.txt) is the whole manual in one file.`;
  return `${[`# ${name}`, `> ${description}`, start, ...sections].join('\n\n')}\n`;
}

export function llmsFullText(contents) {
  const paths = contents.flatMap(({ pages }) => pages.map(({ path }) => path));
  return ['README.md', ...paths.filter((path) => path.startsWith('docs/'))].map(read).join('\n');
}
