export function covers({ from, to }, line) {
  return from <= line && line <= to;
}
