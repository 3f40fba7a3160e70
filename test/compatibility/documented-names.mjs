// Only what the manual documents is a promise to users.
import { readdirSync, readFileSync } from 'node:fs';

/** The manual describes these groups as a whole, and does not list their names. */
const WHOLE_GROUPS = ['members of the type Messages', 'languages'];
/** The main entry and the default slot have no name to mention. */
const UNNAMED = ['.', '(default)'];

function readManual() {
  const pages = readdirSync('docs').filter((page) => page.endsWith('.md') && page !== 'architecture.md');
  return ['README.md', ...pages.map((page) => `docs/${page}`)]
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
}

/** The names of `list` that the manual mentions. */
export function onlyDocumented(list) {
  const manual = readManual();
  const isMentioned = (name) => {
    // German is the manual's example for the files of every language.
    const text = name.replace(/^\.\//, '').replace(/locales\/\w+/, 'locales/de');
    return new RegExp(`(?<![\\w-])${text.replace(/[^\w-]/g, '\\$&')}(?![\\w-])`).test(manual);
  };
  return Object.fromEntries(
    Object.entries(list).map(([group, names]) => [
      group,
      names.filter((name) => WHOLE_GROUPS.includes(group) || UNNAMED.includes(name) || isMentioned(name)),
    ]),
  );
}
