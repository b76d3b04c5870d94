/** The ways in which vendors bend C-CDA. */
import { describe, expect, it } from 'vitest';
import { DOCUMENT_WORDS, LEXICONS } from '../../../src/medications/lexicon/index.ts';
import { columnNamed } from '../../../src/medications/files/ccda/words.ts';
import {
  activity,
  allergies,
  allergy,
  document,
  drug,
  during,
  medicines,
  observed,
  opened,
  period,
  pointer,
  related,
  section,
  sig,
  table,
} from './documents.ts';

const NAME = 'Ramipril 5 mg capsule';
const listOf = (entries: string, text = '') => opened(document(medicines(entries, text)));
const orderOf = (inner: string, text = '') =>
  listOf(activity(NAME, inner), text).resources('MedicationRequest')[0];
const notesOf = (inner: string, text = '') =>
  orderOf(inner, text)
    .note.slice(0, -1)
    .map((note: { text: string }) => note.text);
const entry = (inner: string) =>
  `<entry><substanceAdministration moodCode="INT"><statusCode code="active"/>${inner}</substanceAdministration></entry>`;
const captioned = (caption: string, rows: string) =>
  rows.replace('<table>', `<table><caption>${caption}</caption>`);
const withRow = (rows: string, words: string) =>
  rows.replace('</tbody>', `<tr><td colspan="2">${words}</td></tr></tbody>`);
const titled = (title: string, sections: string) =>
  sections.replace('<text>', `<title>${title}</title><text>`);

it('has words for documents in every language that is read', () => {
  expect(Object.keys(DOCUMENT_WORDS).sort()).toEqual(
    LEXICONS.map(({ language }) => `./${language}/documents.ts`).sort(),
  );
});

it.each([
  ['Allergen Name', 'name'],
  ['MedicationName', 'name'],
  ['Medication Instructions', 'directions'],
  ['Dose / Frequency', 'directions'],
  ['Allergy Status', 'status'],
  ['Allergen ID', 'other'],
  ['Current Medication?', 'current'],
  ['Fill Status', undefined],
  ['Reaction Status', undefined],
  ['Provider Name', undefined],
])('reads the heading "%s" as %s', (heading, column) => {
  expect(columnNamed(heading)).toBe(column);
});

describe('status', () => {
  const statusOf = (sections: string) =>
    opened(document(sections)).resources('MedicationRequest')[0].status;
  const row = (heading: string, cell: string) => table(['Drug', heading], [NAME, cell]);
  const inactive = observed('33999-4', 'code="73425007"');
  const active = observed('33999-4', 'code="55561003"');

  it.each([
    ['completed', '', row('Status', 'Continue'), 'active'],
    ['completed', '', row('Status', 'A'), 'active'],
    ['completed', '', row('Status', 'Do not continue'), 'stopped'],
    ['completed', '', row('Current?', 'Yes'), 'active'],
    ['completed', '', row('Current?', 'No'), 'completed'],
    ['completed', '', row('Details', 'Status: Active'), 'unknown'],
    ['completed', '', `<list><item>${NAME}<br/>Status: Active</item></list>`, 'active'],
    ['completed', '', `<paragraph>Past Medications</paragraph>${row('Sig', '')}`, 'completed'],
    ['completed', inactive, row('Current Medication?', 'Yes'), 'unknown'],
    ['completed', inactive, row('Status', 'Current'), 'unknown'],
    ['completed', active, row('Status', 'Discontinued'), 'unknown'],
    ['completed', during('20240101', '20240201') + inactive, row('Status', 'Active'), 'completed'],
    ['active', '', row('Status', 'Completed'), 'unknown'],
    ['active', '', row('Status', 'Posted'), 'active'],
    ['active', '', row('Status', 'Active (patient not taking)'), 'unknown'],
    ['active', '', row('Status', 'Discontinued by the pharmacy'), 'unknown'],
    ['active', '', captioned('What you must stop', row('Sig', '')), 'unknown'],
    ['active', '', captioned('Active and expired orders', row('Sig', '')), 'active'],
    ['new', '', '', 'unknown'],
  ])('%s %s in %s is %s', (code, inner, text, expected) => {
    expect(statusOf(medicines(activity(NAME, inner, code), text))).toBe(expected);
  });

  const written = activity(NAME, '', 'completed');

  it.each([
    [section('10183-2', written), 'active'],
    [titled('Current Medications', medicines(written)), 'active'],
    [titled('Discharge Medications', medicines(written)), 'active'],
    [medicines(written, captioned('Discharge Medications', row('Sig', ''))), 'active'],
    [titled('Medications', medicines(written)), 'unknown'],
    [titled('Discontinued Medications', medicines(written)), 'stopped'],
    [titled('Current Medications', medicines(activity(NAME, '', 'aborted'))), 'stopped'],
    [section('10183-2', written, row('Status', 'Unknown')), 'unknown'],
    [section('10183-2', written, captioned('Ask your doctor about', row('Sig', ''))), 'unknown'],
    [section('10183-2', written, captioned('STOP taking these', row('Sig', ''))), 'stopped'],
    [titled('Current and past medications', section('10183-2', written)), 'unknown'],
  ])('by its place in %s is %s', (sections, expected) => {
    expect(statusOf(sections)).toBe(expected);
  });

  it.each([
    ['', 'review'],
    ['01/02/2025', 'historical'],
  ])('with an end that repeats the start, and "%s" as the row’s end, is in %s', (end, list) => {
    const rows = table(['Drug', 'Stop Date', 'Status'], [NAME, end, 'Active']);
    expect(listOf(activity(NAME, during('20250102', '20250102')), rows).standing).toEqual({
      [NAME]: list,
    });
  });
});

describe('directions', () => {
  it('ignore a period that only fills its field', () => {
    const { entries } = listOf(
      activity(NAME, period(2982616, 'm') + sig('1 capsule every morning')),
    );
    expect(entries).toMatchObject([{ doses: ['morning 1'], worded: [] }]);
  });

  const supply = (mood: string, text: string) =>
    related(
      `<supply moodCode="${mood}">${related(`<act><code code="409073007"/><text>${text}</text></act>`)}</supply>`,
    );

  it('keep an instruction inside a supply', () => {
    expect(notesOf(sig('One daily') + supply('INT', 'Easy-open cap'))).toEqual(['Easy-open cap']);
    expect(orderOf(supply('INT', 'Take one daily')).dosageInstruction).toEqual([
      { text: 'Take one daily' },
    ]);
  });

  it('never come from a dispense', () => {
    expect(orderOf(supply('EVN', 'Take one daily')).dosageInstruction).toBeUndefined();
    expect(notesOf(supply('EVN', 'Take one daily'))).toEqual(['Take one daily']);
  });

  const fields = (frequency: string) =>
    `<text>medication:${NAME}|dose:MG mg|route:ORAL|frequency:${frequency}</text>`;

  it('lose the labels of a text that repeats the coded fields', () => {
    expect(orderOf(fields('BID')).dosageInstruction).toEqual([{ text: 'ORAL, BID' }]);
  });

  it('tell apart two rows about one medicine', () => {
    const headings = ['Medication', 'Route', 'Frequency'];
    const rows =
      captioned('Inpatient Medications', table(headings, [NAME, 'ORAL', 'TID'])) +
      table(headings, [NAME, 'ORAL', 'BID']);
    const { entries, remarks } = listOf(
      activity(NAME, fields('BID')) + activity(NAME, fields('TID')),
      rows,
    );
    expect([entries, remarks]).toMatchObject([[{ list: 'active', written: ['ORAL, BID'] }], []]);
  });

  it.each([
    ['Take 1 capsule twice daily', 'Take 1 capsule twice daily'],
    ['Take 2 capsules daily', 'Take 2 capsules daily'],
    ['Schedule:daily Detail:Take 1 capsule daily', undefined],
    ['Take 1 capsule daily 01/02/2024', undefined],
  ])('in a row leave "%s" of the entry as %s', (own, kept) => {
    const rows = table(['Drug', 'Sig'], [NAME, 'Take 1 capsule daily']);
    expect(orderOf(`<text>${own}</text>`, rows).dosageInstruction[0].patientInstruction).toBe(kept);
  });

  it.each([
    ['90 cap(s)', '5 mg, PO, Daily', ['Quantity: 90 cap(s)']],
    ['2 cap(s)', '5 mg, PO, Daily, 2 cap(s)', []],
    ['30 day(s)', '5 mg, PO, Daily, 30 day(s)', []],
  ])('that end in "%s", with no supply, are "%s"', (end, text, notes) => {
    const inner = sig(`5 mg, PO, Daily, ${end}`);
    expect([orderOf(inner).dosageInstruction[0].text, notesOf(inner)]).toEqual([text, notes]);
  });

  it('under a heading that is not known are a note where their own column is empty', () => {
    const rows = table(['Drug', 'Sig', 'Particulars'], [NAME, '', 'Take one daily']);
    expect(notesOf('', rows)).toEqual(['Take one daily']);
  });

  it('are shared out among rows that say the same', () => {
    const rows = table(['Drug', 'Sig'], [NAME, 'One daily'], [NAME, 'One daily']);
    const { entries, remarks } = listOf(activity(NAME) + activity(NAME, during('20240101')), rows);
    expect([entries, remarks]).toMatchObject([[{ written: ['One daily'] }], []]);
  });

  it.each([
    ['Yes', true],
    ['Pain', true],
    ['No', undefined],
  ])('with "%s" in a column for as-needed use have asNeeded %s', (cell, asNeeded) => {
    const rows = table(['Drug', 'Sig', 'PRN'], [NAME, 'One daily', cell]);
    expect(orderOf('', rows).dosageInstruction[0].asNeededBoolean).toBe(asNeeded);
  });

  it('keep the words of a precondition', () => {
    const need = '<precondition><criterion><text>Headache</text></criterion></precondition>';
    expect(orderOf(need).dosageInstruction).toEqual([
      { asNeededCodeableConcept: { text: 'Headache' } },
    ]);
  });

  const sigRow = (name: string) => table(['Drug', 'Sig'], [name, 'One every morning']);

  it.each([
    ['a line that spans the table', withRow(sigRow(NAME), 'Patient not taking. Reported in May')],
    ['a line below the name', sigRow(`${NAME}<br/>Patient not taking. Reported in May`)],
  ])('give no dose beside "not taking" in %s', (_, rows) => {
    expect(notesOf('', rows)).toEqual(['Patient not taking. Reported in May']);
    expect(listOf(activity(NAME), rows).entries).toMatchObject([{ doses: [] }]);
  });

  it.each([
    ['Injectable', /do not agree/],
    ['Subcutaneous', /do not agree/],
    ['Miscellaneous', /How it is given: Miscellaneous/],
  ])('never word the code for the ear beside "%s"', (display, said) => {
    const route = `<routeCode code="C38192" codeSystem="2.16.840.1.113883.3.26.1.1" displayName="${display}"/>`;
    const worded = listOf(activity(NAME, route)).entries[0]?.worded.join();
    expect(worded).toMatch(said);
    expect(worded).not.toMatch(/\bear\b/);
  });
});

describe('names', () => {
  const named = (display: string, original: string, text = '') =>
    listOf(entry(drug(display, `<originalText>${original}</originalText>`)), text).entries;

  it.each(['Daily', 'At Bedtime', 'As Needed For Pain'])('are never "%s"', (words) => {
    expect(named(NAME, words)).toMatchObject([{ name: NAME, written: [words] }]);
  });

  it('are missing where there are only directions', () => {
    expect(named('', 'Twice daily')).toMatchObject([
      { name: 'Medicine without a name', written: ['Twice daily'] },
    ]);
  });

  it.each([
    ['', ''],
    ['Multivitamin', table(['Drug'], ['Daily Vita'])],
  ])('may hold a word of directions beside "%s" %s', (display, text) => {
    const original = text ? pointer('cell0-0') : 'Daily Vita';
    expect(named(display, original, text)).toMatchObject([{ name: 'Daily Vita', written: [] }]);
  });

  it('do not come from a column beside the name', () => {
    expect(named('', pointer('cell0-1'), table(['Drug', 'Ward'], [NAME, 'East']))).toMatchObject([
      { name: NAME },
    ]);
  });
});

describe('no medicine', () => {
  it('is made of an empty template', () => {
    const template = activity('', `${period(12, 'h')}<doseQuantity value="1"/>`);
    const { entries, chart } = listOf(template, 'No known medications');
    expect([entries, chart.records]).toMatchObject([[], [{ absence: 'none-known' }]]);
  });

  it.each([
    'Medications excluded/not available',
    'Medication information unavailable',
    'Data in this section may be excluded or not available.',
    'Unable to obtain',
    'Unknown medication history',
  ])('is made of "%s"', (name) => {
    const { entries, chart } = listOf(activity(name, '', 'completed'));
    expect([entries, chart.records]).toMatchObject([[], [{ absence: 'no-information' }]]);
  });
});

describe('what is not listed', () => {
  const rows = table(['Drug'], [NAME]);
  const unlisted = (detail: string) => [{ cause: 'unlisted', detail, incomplete: false }];
  const beside = (other: string) => opened(document(medicines(activity(NAME), rows) + other));

  it.each([
    ['<paragraph>Also takes fish oil</paragraph>', 'Also takes fish oil'],
    ['<paragraph>Stop Ramipril</paragraph>', 'Stop Ramipril'],
    ['<paragraph>Ramipril 10 mg</paragraph>', 'Ramipril 10 mg'],
    ['<list><item>Fish oil</item></list>', 'Fish oil'],
  ])('is said of %s beside the table', (text, detail) => {
    expect(listOf(activity(NAME), rows + text).remarks).toEqual(unlisted(detail));
  });

  it('is not said of titles, or of what is listed', () => {
    const text = `<paragraph>Current Home Medications</paragraph>${rows}Patient is taking ${NAME}<footnote>documented as of this encounter</footnote>`;
    expect(listOf(activity(NAME), text).remarks).toEqual([]);
  });

  it.each([
    ['new prescriptions', section('57828-6', '', 'Digoxin')],
    ['what was given at a visit', section('29549-3', '', 'Digoxin')],
    ['a plan', section('18776-5', '', `Chest X-ray${table(['Medication'], ['Digoxin'])}`)],
    ['a procedure', section('47519-4', activity('Digoxin') + activity(NAME))],
    ['a supply', medicines(`<entry><supply>${drug('Digoxin')}</supply></entry>`)],
  ])('is said of %s', (_, other) => {
    expect(beside(other).remarks).toEqual(unlisted('Digoxin'));
  });

  it('is not said of vaccinations', () => {
    expect(beside(section('11369-6', activity('Flu vaccine'))).remarks).toEqual([]);
  });
});

it.each([
  ['20250309', []],
  ['20220309', ['old-record']],
])('an old order on a list of %s has the flags %j', (date, flags) => {
  const order = activity(NAME, '<author><time value="20190101"/></author>');
  expect(opened(document(medicines(order), { date })).entries).toMatchObject([{ flags }]);
});

describe('an allergen', () => {
  const read = (entries: string, text = '') =>
    opened(document(medicines(activity('Amoxicillin 500 mg capsule')) + allergies(entries, text)));
  const namesOf = (entries: string, text = '') =>
    read(entries, text)
      .allergies.listed.map(({ name }) => name)
      .sort();
  const valued = (value: string, attributes = '') =>
    allergy('', '', attributes).replace('<value code="416098002"/>', value);
  const original = (words: string) => `<value><originalText>${words}</originalText></value>`;

  it.each([
    ['the value’s words', valued(original('Penicillin')), ''],
    ['the value’s display', valued('<value displayName="Penicillin"/>'), ''],
    ['the observation’s text', allergy('', '<text>Penicillin</text>'), ''],
    ['a description', allergy(''), table(['Description', 'Reaction'], ['Penicillin', 'Rash'])],
    [
      'a row with no headings',
      allergy(''),
      table([], ['Drug allergy', '01/02/2020', 'Penicillin']),
    ],
    ['a row, beside a kind', allergy('Drug allergy'), table(['Allergen Name'], ['Penicillin'])],
    ['a second column', '', table(['Allergen', 'Allergy as recorded'], ['', 'Penicillin'])],
    ['a row that opens with a date', '', table(['Noted', 'What'], ['May 1, 2020', 'Penicillin'])],
    ['a row that opens with a kind', '', table(['Allergy', 'Agent'], ['Drug', 'Penicillin'])],
    ['an item', '', '<list><item>Penicillin</item></list>'],
  ])('is named and checked from %s', (_, entries, text) => {
    expect(namesOf(entries, text)).toEqual(['Penicillin']);
    expect(read(entries, text).entries[0]?.flags).toContain('allergy-match');
  });

  it.each([
    valued(
      '<value code="419199007" codeSystem="2.16.840.1.113883.6.96" displayName="Atopy"/>',
      'negationInd="true"',
    ),
    valued(original('Propensity to adverse reactions to drug'), 'negationInd="true"'),
  ])('is not made of %s', (entries) => {
    expect(read(entries).allergies).toEqual({
      state: expect.stringMatching(/^no.*known/),
      listed: [],
    });
  });

  it('is denied no more widely than the words say', () => {
    expect(read(valued(original('No known drug allergies (situation)'))).allergies).toEqual({
      state: 'no-drug-known',
      listed: [],
    });
  });

  it('counts in a row that no entry matches, however many entries there are', () => {
    expect(namesOf(allergy('Latex'), table(['Substance'], ['Penicillin']))).toEqual([
      'Latex',
      'Penicillin',
    ]);
  });

  it('is not the value of a field that has a row to itself', () => {
    const fields = table([], ['Substance', 'Latex'], ['Reaction', 'Hives']);
    expect(namesOf(allergy('Latex'), fields)).toEqual(['Latex']);
  });

  it('that a row gives only by its kind is shown in a remark', () => {
    const rows = table(['Allergen'], ['Latex'], ['Environmental allergies']);
    expect(read(allergy('Latex'), rows).remarks).toMatchObject([
      { detail: 'Environmental allergies' },
    ]);
  });

  it('is not past while its row calls it active', () => {
    const resolved = allergy('Latex', observed('33999-4', 'code="413322009"'));
    expect(
      read(resolved, table(['Allergen', 'Status'], ['Latex', 'Active'])).allergies.listed,
    ).toMatchObject([{ notes: [] }]);
  });

  it.each([allergy('Latex'), allergy('', '', 'negationInd="true"')])(
    'in the running text is shown beside %s',
    (entries) => {
      const text = '<paragraph>No known drug allergies</paragraph>Swelling after walnuts';
      expect(read(entries, text).remarks).toEqual([
        { cause: 'allergy-narrative', detail: 'Swelling after walnuts', incomplete: false },
      ]);
    },
  );
});
