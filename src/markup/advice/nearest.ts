const withoutSeparators = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The candidate that a name is most likely a mistyping of, if any is close enough. */
export function nearest(name: string, candidates: string[]): string | undefined {
  const typed = withoutSeparators(name);
  let best: string | undefined;
  // Short words are too easily turned into other words.
  let least = typed.length < 3 ? 1 : typed.length < 7 ? 2 : 3;
  for (const candidate of candidates) {
    const edits = editDistance(typed, withoutSeparators(candidate));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** How many letters must be added, removed, replaced or swapped with a neighbour. */
function editDistance(a: string, b: string): number {
  const table: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = (table[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = i
        ? Math.min(
            row[j - 1] + 1,
            table[i - 1][j] + 1,
            table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
            isSwap ? table[i - 2][j - 2] + 1 : Infinity,
          )
        : j;
    }
  }
  return table[a.length][b.length];
}
