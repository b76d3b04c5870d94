import { describe, expect, it } from 'vitest';
import { bundle, named, order, to } from '../../medications/charts.ts';
import { listsShown } from '../lists-shown.ts';
import { asFile, download, soon, textOf, useViewer } from './viewer.ts';

const { demo, newPage, visit } = await useViewer();

describe('a file', () => {
  it('can be dropped, as XML too, and is sent nowhere', async () => {
    const page = await visit(demo.url);
    await page.locator('a[href^="/launch"]').first().waitFor();
    const requests: string[] = [];
    page.on('request', (request) =>
      requests.push(`${request.method()} ${request.url().slice(demo.url.length)}`),
    );
    const xml = `<MedicationStatement xmlns="http://hl7.org/fhir"><status value="active"/>
      <medicationCodeableConcept><text value="Digoxin"/></medicationCodeableConcept></MedicationStatement>`;
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'record.xml'));
      return transfer;
    }, xml);
    await page.dispatchEvent('h1', 'drop', { dataTransfer });

    await soon(() => textOf(page, '[data-list=active] h3')).toBe('Digoxin');
    expect(
      requests.filter((request) => !/^GET \/(assets\/[\w-]+\.(js|json)|icon\.svg)$/.test(request)),
    ).toEqual([]);
  });

  it('with several patients asks which one', async () => {
    const person = (id: string, medicine: string) => [
      { resourceType: 'Patient', id, name: [{ text: id }] },
      order(id, { subject: to(`Patient/${id}`), ...named(medicine) }),
    ];
    const page = await visit(demo.url);
    await page.setInputFiles(
      'input[type=file]',
      asFile('two.json', bundle([...person('Ann', 'Aspirin'), ...person('Bo', 'Warfarin')])),
    );
    await page.getByRole('link', { name: /^Bo / }).click();
    expect(await listsShown(page)).toMatchObject({ patient: 'Bo', active: ['Warfarin'] });
    await page.getByRole('button', { name: 'Choose another person' }).click();
    await page.getByRole('link', { name: /^Ann / }).click();
    expect(await listsShown(page)).toMatchObject({ patient: 'Ann', active: ['Aspirin'] });
  });

  it('that cannot be read is named with its cause, and does not cost the others', async () => {
    const page = await visit(demo.url);
    const broken = asFile('broken.json', '{"resourceType": "Bun');
    await page.setInputFiles('input[type=file]', broken);
    await soon(() => textOf(page, '[role=alert]')).toMatch(/broken\.json.*cut short/);
    await page.setInputFiles('input[type=file]', [broken, asFile('good.json', order('1'))]);
    await soon(() => listsShown(page)).toMatchObject({
      active: ['Ramipril'],
      notices: ['incomplete'],
    });
  });
});

describe('a download', () => {
  it.each(['r4', 'failing'])(
    'as a Bundle from the %s endpoint opens again to the same lists',
    async (endpoint) => {
      const page = await visit(demo.launchUrl('margaret', endpoint));
      const lists = await listsShown(page);
      const file = await download(page, 'Download FHIR Bundle');
      await page.goto(demo.url);
      await page.setInputFiles('input[type=file]', file);
      await soon(() => listsShown(page)).toEqual(lists);
    },
  );

  it('as CSV is in the page’s language, and says when it is incomplete', async () => {
    const page = await visit(demo.launchUrl('margaret', 'failing'), { locale: 'de-DE' });
    const { name, buffer } = await download(page, 'CSV herunterladen');
    expect(name).toMatch(/^medikamente-[\d-]+\.csv$/);
    expect(buffer.toString()).toMatch(/^\ufeff"Liste";.*unvollständig.*Apixaban/s);
  });
});

describe('the providers', () => {
  it('are found among 5,000 by name and town, without accents', async () => {
    const json = Array.from({ length: 5000 }, (_, index) => ({
      name: `Clinic ${index}`,
      town: index % 1000 ? 'Leeds' : 'Besançon',
      iss: `https://ehr.example/${index}`,
    }));
    const page = await newPage();
    await page.route('**/providers.json', (route) => route.fulfill({ json }));
    await page.goto(demo.url);
    await page.getByLabel('Name or town').fill('besancon 4000');
    await soon(() => textOf(page, 'main [role=status]')).toBe('1 found');
    expect(await page.locator('main li a').getAttribute('href')).toBe(
      '/launch?iss=https%3A%2F%2Fehr.example%2F4000',
    );
  });

  it('are found by a facility, which is then named', async () => {
    const json = [
      { name: 'Alder Health', iss: 'https://ehr.example', searchTerms: ["St. Luke's Clinic, Ely"] },
    ];
    const page = await newPage();
    await page.route('**/providers.json', (route) => route.fulfill({ json }));
    await page.goto(demo.url);
    await page.getByLabel('Name or town').fill('saint lukes');
    await soon(() => textOf(page, 'main li')).toMatch(
      /Alder Health\s+Includes St. Luke's Clinic, Ely/,
    );
  });

  it('can be asked for again when they did not load', async () => {
    const page = await newPage();
    await page.route('**/providers.json', (route) => route.abort(), { times: 1 });
    await page.goto(demo.url);
    await page.getByRole('button', { name: 'Try again' }).click();
    await soon(() => textOf(page, 'main li')).toContain('Sandbox Health');
  });
});
