/**
 * A group whose lines would wrap has no known height, so it cannot be skipped
 * in wrap mode. Gives the lazy groups whose `lines-overlong` class is wrong.
 */
export function misjudgedGroups(code: HTMLElement): HTMLElement[] {
  const groups = [...code.querySelectorAll<HTMLElement>(".lines-lazy")];
  if (!groups.length) {
    return [];
  }

  const { paddingLeft, paddingRight, columnGap } = getComputedStyle(groups[0]);
  const room =
    code.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - 1;
  const fitting = room / parseFloat(columnGap);

  return groups.filter(
    ({ classList, style }) =>
      classList.contains("lines-overlong") !==
      parseFloat(style.containIntrinsicWidth) > fitting
  );
}
