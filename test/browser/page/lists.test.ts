import { describe, expect, it } from 'vitest';
import { bundle, mornings, named, order } from '../../medications/charts.ts';
import { asFile, loaded, showView, soon, textOf, useViewer } from './viewer.ts';

const { demo, newPage, launch, openFile } = await useViewer();

describe('the lists', () => {
  it('put warnings first, keep cautions in sight, and label what is not for now', async () => {
    const page = await launch('margaret');
    const entry = (list: string, name: string) =>
      textOf(page, `[data-list=${list}] article:has(h3:text("${name}"))`);
    const lists = await page
      .locator('[data-list]')
      .evaluateAll((all) => all.map((one) => one.getAttribute('data-list')));

    expect(lists).toEqual(['avoid', 'review', 'active', 'planned', 'historical']);
    expect(await textOf(page, 'article:has-text("Methotrexate") strong')).toContain('once a week');
    expect(await entry('active', 'Acetaminophen')).toContain('No more than 6 tablets');
    expect(await entry('active', 'Lisinopril')).toMatch(/Take 1 tablet by mouth every morning/);
    expect((await entry('active', 'Lisinopril')).match(/1 tablet/g)).toHaveLength(1);
    expect(await entry('active', 'Alendronate')).toMatch(/Before the pause\s+1 tablet/);
    await page.locator('[data-list=review] summary').first().click();
    expect(await entry('review', 'Omeprazole')).toMatch(/check first\s+1 capsule/);
    expect(await entry('planned', 'Metformin')).toMatch(/not for now\s+2 tablets/);
    expect(await page.locator('[data-list=historical] article').count()).toBe(4);
    expect(await page.locator('[data-list=historical] article:visible').count()).toBe(0);
  });

  it('count the refills left from the fills that came through the edge', async () => {
    const page = await launch('margaret');
    const entry = 'article:has(h3:text("Levothyroxine"))';
    expect(await textOf(page, `${entry} [data-supply]`)).toMatch(/Last filled: .*No refills left/);
    expect(await textOf(page, entry)).toMatch(/run out/);
    expect(await textOf(page, 'article:has(h3:text("Atorvastatin")) [data-supply]')).toMatch(
      /\d refills? left/,
    );
  });

  it('say what changes, and that a dose which ends is followed by another', async () => {
    const page = await launch('margaret');
    await page.locator('[data-changes] summary').click();
    expect(await textOf(page, '[data-changes] li:has-text("Metformin")')).toMatch(
      /From: 1 tablet.*To: 2 tablets/s,
    );
    expect(await textOf(page, '[data-list=active] article:has-text("Metformin")')).toMatch(
      /From .* the dose changes\. See Planned/,
    );
  });

  it('say once that a whole chart is old, in the list, in Today and on the sheet', async () => {
    const old = (name: string) =>
      order(name, { ...named(name), ...mornings(1), authoredOn: '2017-08-23' });
    const page = await openFile(bundle(['Digoxin', 'Ramipril', 'Sertraline'].map(old)));
    expect(await textOf(page, 'article:has-text("Digoxin")')).toContain(
      'Last recorded: 23 August 2017',
    );
    for (const view of ['list', 'today', 'sheet'] as const) {
      await showView(page, view);
      expect((await textOf(page, '[data-view]')).match(/over two years\. Tell your/g)).toHaveLength(
        1,
      );
    }
  });

  it('load details only on opening, and then show them with the history and a link', async () => {
    const page = await newPage();
    const scripts: string[] = [];
    page.on('request', (request) => scripts.push(request.url()));
    await page.goto(demo.launchUrl('margaret'));
    await page.locator('input[type=search]').waitFor({ state: 'attached' });
    expect(scripts.join()).not.toContain('RecordDetails');

    const entry = page.locator('article:has-text("Lisinopril")');
    await entry.locator('summary').click();
    await soon(() => entry.innerText()).toMatch(/Why it is in this list.*Prescribed by.*History/s);
    expect(scripts.join()).toContain('RecordDetails');
    expect(await entry.getByRole('link').getAttribute('href')).toMatch(
      /^https:\/\/connect\.medlineplus\.gov\/.*c=314076$/,
    );
    expect(await entry.getByRole('link').getAttribute('rel')).toContain('noreferrer');
  });

  it('show a record’s markup as text, in the record’s language', async () => {
    const markup = '<img src=/x onerror=alert(1)>';
    const note = [{ text: `**Careful** ![](/y.png) ${markup}` }];
    const page = await openFile(
      order('1', { ...named(markup), language: 'de', dosageInstruction: [{ text: markup }], note }),
    );
    await page.locator('summary').click();
    await page.locator('article strong:text("Careful")').waitFor();
    expect(await page.locator('main img').count()).toBe(0);
    expect(await textOf(page, 'h3[lang=de], p[lang=de]')).toBe(`${markup}\n${markup}`);
  });

  it('draw a very long past in steps, and search all of it', async () => {
    const past = (index: number) =>
      order(`${index}`, { ...named(`Drug ${index} mg`), ...mornings(1), status: 'stopped' });
    const page = await openFile(bundle(Array.from({ length: 2000 }, (_, index) => past(index))));
    const drawn = await page.locator('article').count();
    await page.locator('[data-list=historical] > details > summary').click();
    await page.getByText(`Show more (${2000 - drawn} left)`).click();
    expect(await page.locator('article').count()).toBeGreaterThan(drawn);

    await page.locator('input[type=search]').fill('999');
    await soon(() => page.locator('article h3').allTextContents()).toEqual([
      'Drug 999 mg',
      'Drug 1999 mg',
    ]);
  });

  it.each([
    ['margaret', /Penicillin.*Codeine(?!.*Latex)/s],
    ['amara', /no known allergies/],
    ['sam', /None recorded/],
  ])('say what is known of the allergies of %s', async (patient, expected) => {
    expect(await textOf(await launch(patient), '[data-allergies]')).toMatch(expected);
  });
});

describe('the other views', () => {
  it('Today gives the doses by time, and another day’s', async () => {
    const page = await launch('margaret');
    await showView(page, 'today');
    const dose = (slot: string, name: string) =>
      textOf(page, `[data-group=${slot}] li:has-text("${name}") b`);
    expect([await dose('morning', 'Prednisone'), await dose('evening', 'Metformin')]).toEqual([
      '2 tablets',
      '1 tablet',
    ]);
    expect(await textOf(page, '[data-group=avoid], [data-group=paused]')).toBe(
      'Do not take\nIbuprofen\nPaused\nAlendronate 70 mg tablet',
    );

    const weekly = [];
    for (let day = 0; day < 7; day++) {
      await page.getByLabel('Day after').click();
      weekly.push(await dose('evening', 'Methotrexate'));
    }
    expect(weekly.filter(Boolean)).toEqual(['4 tablets']);
    expect([await dose('morning', 'Prednisone'), await dose('evening', 'Metformin')]).toEqual([
      '1 tablet',
      '2 tablets',
    ]);
    expect(await textOf(page, '[data-view]')).toContain('This is not today');
  });

  it('Today moves on at midnight', async () => {
    const page = await newPage({ timezoneId: 'UTC' });
    await page.clock.install({ time: '2025-03-11T23:00:00Z' });
    await page.goto(demo.url);
    await page.setInputFiles('input[type=file]', asFile('chart.json', order('1', mornings(1))));
    await showView(page, 'today');
    await page.clock.fastForward('02:00:00');
    await soon(() => textOf(page, '[data-view] h2')).toMatch(/Today\s+Wednesday,? 12 March/);
  });

  it('the timeline is a table that says in words what it draws', async () => {
    const page = await launch('margaret');
    await showView(page, 'timeline');
    const row = (name: string) => page.getByRole('row', { name });
    expect(await row('Warfarin').innerText()).toMatch(/Past\s+From .*, until /);
    expect(await row('Acetaminophen').innerText()).toContain('start unknown');
    expect(await row('Acetaminophen').locator('.unknown').count()).toBe(1);
    expect(await row('Ibuprofen').count()).toBe(0);
  });

  it('back, forward and reload keep the view', async () => {
    const page = await launch('margaret');
    const current = () => textOf(page, 'nav [aria-current]');
    await showView(page, 'today');
    await showView(page, 'timeline');
    await page.goBack();
    await soon(current).toBe('Today');
    await page.goForward();
    await page.reload();
    await page.getByRole('table').waitFor();
    expect([await current(), await page.title()]).toEqual(['Timeline', 'Timeline – Medlist']);
  });

  it('the language can be switched in any view, and is all that is stored', async () => {
    const page = await launch('margaret', { locale: 'it-IT' });
    await showView(page, 'today');
    await page.getByLabel('Language').selectOption('Deutsch');
    await soon(() => textOf(page, '[data-group=noon]')).toMatch(/Mittags.*1 Tablette/s);
    await page.reload();
    await loaded(page);
    expect(await page.getByLabel('Sprache').inputValue()).toBe('de');
    expect(await page.evaluate(() => ({ ...localStorage, ...sessionStorage }))).toEqual({
      language: 'de',
    });
  });
});
