/** Binary search: how many members pass `test`, in a list where all that pass come first. */
export function partitionPoint<Member>(list: Member[], test: (member: Member) => boolean): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(list[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
