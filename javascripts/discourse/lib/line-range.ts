/** A run of lines. Both ends are included. */
export interface LineRange {
  from: number;
  to: number;
}

export function covers({ from, to }: LineRange, line: number): boolean {
  return from <= line && line <= to;
}
