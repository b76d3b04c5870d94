import type { Frame, Page } from 'playwright-core';

/** Waits for loading to end, then reads the page through its hooks. */
export async function listsShown(page: Page | Frame) {
  await page.locator('main[aria-busy="false"]').waitFor();
  const names = (list: string) =>
    page
      .locator(`section[data-list="${list}"] article`)
      .evaluateAll((articles) =>
        articles.map((article) => article.querySelector('h3, h4')!.textContent!.trim()),
      );
  const drugs = async (list: string) =>
    (await names(list)).map((name) => name.split(' ')[0]!).sort();
  return {
    patient: (await page.locator('h1:visible').first().innerText()).trim(),
    active: await drugs('active'),
    planned: await drugs('planned'),
    avoid: await drugs('avoid'),
    review: await drugs('review'),
    notices: await page
      .locator('[data-notice]:visible')
      .evaluateAll((notices) => notices.map((notice) => notice.getAttribute('data-notice'))),
  };
}

export const MARGARET = {
  patient: 'Margaret Ellison',
  active: [
    ...[
      'Acetaminophen',
      'Alendronate',
      'Apixaban',
      'Atorvastatin',
      'Folic',
      'Furosemide',
      'Levothyroxine',
    ],
    ...['Lisinopril', 'Metformin', 'Methotrexate', 'Metoprolol', 'Prednisone', 'Vitamin'],
  ],
  planned: ['Metformin'],
  avoid: ['Ibuprofen'],
  review: ['Omeprazole'],
  notices: [],
};
