/** How quickly a page answers what the user does. */
import type { Page } from 'playwright-core';
import { ms, type Row } from './figures.ts';

const LIMIT = 100;

/** Notes the longest time from an input to the next paint, as the browser's Event Timing gives it, and the longest frame. */
export function watch() {
  const worst = ((window as any).worst = { input: 0, frame: 0 });
  const observer = new PerformanceObserver((list) => {
    for (const { duration, interactionId } of list.getEntries() as any[])
      if (interactionId) worst.input = Math.max(worst.input, duration);
  });
  observer.observe({ type: 'event', durationThreshold: 16 } as PerformanceObserverInit);
  let last = performance.now();
  requestAnimationFrame(function frame() {
    worst.frame = Math.max(worst.frame, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(frame);
  });
}

export async function worstDuring(
  page: Page,
  kind: 'input' | 'frame',
  what: string,
  act: () => Promise<unknown>,
): Promise<Row> {
  await page.waitForTimeout(1000);
  await page.evaluate(() => Object.assign((window as any).worst, { input: 0, frame: 0 }));
  await act();
  await page.waitForTimeout(500);
  const worst = await page.evaluate((key) => (window as any).worst[key] as number, kind);
  // Event Timing reports nothing below 16 ms.
  return {
    what,
    measured: ms(Math.max(worst, 16)),
    target: ms(LIMIT),
    holds: worst <= LIMIT,
  };
}

/** A search paints the key first, so this tells how much later its results come. */
export async function typingRows(page: Page, what: string, type: () => Promise<unknown>) {
  const key = await worstDuring(page, 'input', `${what}: a key in the search`, type);
  const frame = await page.evaluate(() => (window as any).worst.frame as number);
  return [key, { what: 'The same: longest frame, which brings the results', measured: ms(frame) }];
}
