export function wantsNewWindow(event) {
  return (
    event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey
  );
}
