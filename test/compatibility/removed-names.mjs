// A released name may go away once a "Removed" table in the changelog gives its upgrade step.

/** The names in rows such as "| `keep-closed` | attributes of `<wi-dashboard>` | Delete it |", by group. */
export function removedNames(changelog) {
  const sections = changelog.split(/^#+ /m).filter((section) => /^Removed\s*\n/.test(section));
  const removed = {};
  for (const row of sections.flatMap((section) => section.match(/^\|.*/gm) ?? [])) {
    const [, names, groups = '', upgradeStep] = row.split('|').map((cell) => cell.trim());
    if (!upgradeStep) continue;
    for (const [, name] of names.matchAll(/`(.+?)`/g))
      for (const group of groups.replaceAll('`', '').split(', ')) (removed[group] ??= []).push(name);
  }
  return removed;
}
