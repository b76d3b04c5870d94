/** Takes keyboard and screen reader to what has just appeared, without making it a tab stop. */
export function moveFocusTo(element: Element | null | undefined, preventScroll = false): void {
  if (!(element instanceof HTMLElement)) return;
  element.tabIndex = -1;
  element.focus({ preventScroll });
}
