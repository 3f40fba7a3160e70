/** Counts the components that are mounted, for the test to read. Returns the function to call on unmounting. */
export function countMounted(): () => void {
  const { dataset } = document.documentElement;
  const add = (step: number) => void (dataset.mounted = String(Number(dataset.mounted ?? 0) + step));
  add(1);
  return () => add(-1);
}
