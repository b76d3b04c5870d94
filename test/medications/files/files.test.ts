import { describe, expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { MAX_FILE_BYTES, readFiles } from '../../../src/medications/files/read-files.ts';
import { readChart } from '../../../src/medications/index.ts';
import { problemText } from '../../../src/medications/wording/describe.ts';
import { bundle, listsOf, summarise } from '../charts.ts';

const NAME = 'Bétahistine 8 mg – “forte”';
const request = {
  resourceType: 'MedicationRequest',
  id: 'a',
  text: {
    status: 'generated',
    div: '<div xmlns="http://www.w3.org/1999/xhtml"><div>One <b>daily</b></div></div>',
  },
  contained: [{ resourceType: 'Medication', id: 'm', code: { text: NAME } }],
  identifier: [{ system: 'urn:x', value: '007' }],
  status: 'active',
  intent: 'order',
  doNotPerform: false,
  medicationReference: { reference: '#m' },
  subject: { reference: 'Patient/pat' },
  _authoredOn: { extension: [{ url: 'urn:absent', valueCode: 'unknown' }] },
  dosageInstruction: [
    {
      text: '1 & ½',
      timing: { repeat: { frequency: 1, when: ['MORN'] } },
      doseAndRate: [{ doseQuantity: { value: 1.5, unit: 'tablet' } }],
    },
  ],
};
const statement = {
  resourceType: 'MedicationStatement',
  id: 'b',
  status: 'stopped',
  medicationCodeableConcept: { text: 'Zinc' },
  subject: request.subject,
};

const XML = `<?xml version="1.0" encoding="UTF-8"?>
<!-- made up -->
<Bundle xmlns="http://hl7.org/fhir">
  <type value="collection"/>
  <entry><resource><MedicationRequest>
    <id value="a"/>
    <text><status value="generated"/>${request.text.div}</text>
    <contained><Medication><id value="m"/><code><text value="${NAME}"/></code></Medication></contained>
    <identifier><system value="urn:x"/><value value="007"/></identifier>
    <status value="active"/><intent value="order"/><doNotPerform value="false"/>
    <medicationReference><reference value="#m"/></medicationReference>
    <subject><reference value="Patient/pat"/></subject>
    <authoredOn><extension url="urn:absent"><valueCode value="unknown"/></extension></authoredOn>
    <dosageInstruction>
      <text value="1 &amp; &#189;"/>
      <timing><repeat><frequency value="1"/><when value="MORN"/></repeat></timing>
      <doseAndRate><doseQuantity><value value="1.50"/><unit value="tablet"/></doseQuantity></doseAndRate>
    </dosageInstruction>
  </MedicationRequest></resource></entry>
  <entry><resource><f:MedicationStatement xmlns:f="http://hl7.org/fhir">
    <f:id value="b"/><f:status value="stopped"/>
    <f:medicationCodeableConcept><f:text value="Zinc"/></f:medicationCodeableConcept>
    <f:subject><f:reference value="Patient/pat"/></f:subject>
  </f:MedicationStatement></resource></entry>
</Bundle>`;

const FORMS = {
  'a Bundle': JSON.stringify(bundle([request, statement]), null, 2),
  'an IPS document': JSON.stringify(
    bundle([{ resourceType: 'Composition', id: 'c' }, request, statement], { type: 'document' }),
  ),
  'an array': `[\n${JSON.stringify(request)},\n${JSON.stringify(statement)}\n]`,
  NDJSON: `${JSON.stringify(request)}\n\n${JSON.stringify(statement)}\n`,
  XML,
};

const WINDOWS = { '–': 0x96, '“': 0x93, '”': 0x94 } as Record<string, number>;
const SAVED = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text: string) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text: string) =>
    Buffer.from([...text].map((one) => WINDOWS[one] ?? one.charCodeAt(0))),
  'CRLF line ends': (text: string) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR line ends': (text: string) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank lines first': (text: string) => Buffer.from(`\n \n${text}`),
};

const read = (content: string | Uint8Array) =>
  readFiles([
    { name: 'saved', bytes: typeof content === 'string' ? Buffer.from(content) : content },
  ]);
const messagesFor = (content: string | Uint8Array) =>
  read(content).problems.map((problem) => problemText(problem, en));

describe.each(Object.entries(FORMS))('%s', (_, text) => {
  it.each(Object.entries(SAVED))('in %s gives the lists of the clean records', (_, save) => {
    const { sources, problems } = read(save(text));
    const lists = summarise(readChart(sources, problems));
    expect(lists.entries.map(({ name }) => name)).toEqual([NAME, 'Zinc']);
    expect(lists).toEqual(listsOf(request, statement));
  });

  it('says so wherever it is cut short', () => {
    const bytes = Buffer.from(text.trimEnd());
    for (let length = 100; length < bytes.length; length += 7) {
      const cut = bytes.subarray(0, length);
      // NDJSON that ends with a line is whole.
      if (text === FORMS.NDJSON && cut.toString().trimEnd() === JSON.stringify(request)) continue;
      expect(
        read(cut).problems.map(({ cause }) => cause),
        `at ${length}`,
      ).toEqual(['cut-short']);
    }
  });
});

it('turns XML into the JSON that a server would send', () => {
  expect(read(XML).sources[0]?.resources).toEqual([bundle([request, statement])]);
});

it('keeps the other lines of NDJSON, and names the bad one', () => {
  const { sources, problems } = read(`{"resourceType": oops}\n${FORMS.NDJSON}`);
  expect(sources[0]?.resources).toHaveLength(2);
  expect(problems.map((problem) => problemText(problem, en))).toEqual([
    'saved, line 1: it is not valid JSON',
  ]);
});

it.each([
  ['nothing', ' \n', /it is empty/],
  ['text', 'Dear patient', /not a FHIR record/],
  ['a PDF', Buffer.from('%PDF-1.7 \xe2\xe3\xcf\xd3', 'latin1'), /only PDF pages.*C-CDA/],
  ['a photo', Buffer.from('\xff\xd8\xff\xe0', 'latin1'), /a picture.*C-CDA/],
  ['an old spreadsheet', Buffer.from('\xd0\xcf\x11\xe0', 'latin1'), /a spreadsheet.*C-CDA/],
  ['half an Apple export', '<!DOCTYPE HealthData []><HealthData/>', /open the whole zip/],
  ['other JSON', '{"medicines": []}', /not a FHIR record/],
  ['a web page', '<!DOCTYPE html><html><p>Sign in</html>', /not a FHIR record/],
  ['a CDA document with no sections', '<ClinicalDocument xmlns="urn:hl7-org:v3"/>', /no sections/],
  [
    'a DSTU1 order',
    JSON.stringify(bundle([{ resourceType: 'MedicationPrescription' }])),
    /too old/,
  ],

  [
    'an error response',
    '{"resourceType": "OperationOutcome", "issue": [{"severity": "error", "diagnostics": "No scope"}]}',
    /error message.*No scope/,
  ],
  ['broken JSON', '{\n"resourceType": "Bundle"\n"entry": []\n}', /line 3: it is not valid JSON/],
  [
    'broken XML',
    '<Bundle xmlns="http://hl7.org/fhir">\n<entry></Bundle>',
    /line 2: it is not valid XML/,
  ],
  [
    'an entity',
    '<!DOCTYPE Bundle [<!ENTITY a "b">]><Bundle xmlns="http://hl7.org/fhir"><id value="&a;"/></Bundle>',
    /DOCTYPE/,
  ],
  [
    'another code page',
    Buffer.from('{"resourceType": "Patient", "id": "\xc0\xf1\xef\xe8\xf0\xe8\xed"}', 'latin1'),
    /save it as UTF-8/,
  ],
  ['deep JSON', '['.repeat(1e6), /deeper than the limit of 100 levels/],
  [
    'deep XML',
    `<Bundle xmlns="http://hl7.org/fhir">${'<a>'.repeat(1e5)}`,
    /deeper than the limit of 100 levels/,
  ],
  ['too much', new Uint8Array(MAX_FILE_BYTES + 1), /larger than the limit of 200 MB/],
])('refuses %s, naming the file and the cause', (_, content, cause) => {
  expect(read(content).sources).toEqual([]);
  expect(messagesFor(content)).toEqual([
    expect.stringMatching(new RegExp(`^saved.*${cause.source}`)),
  ]);
});

const withName = (latin1: string) =>
  Buffer.from(
    JSON.stringify({ ...statement, medicationCodeableConcept: { text: latin1 } }),
    'latin1',
  );

it.each([
  ['GBK', '\xb0\xa2\xcb\xbe\xc6\xa5\xc1\xd6'],
  ['one character of GBK', 'Aspirin 1 \xb4\xce'],
  ['one character of GBK that looks like letters', 'Aspirin 1 \xc1\xa3'],
  ['EUC-KR', '\xbe\xc6\xbd\xba\xc7\xc7\xb8\xb0'],
  ['one character of EUC-KR', 'Aspirin 1\xbe\xcb'],
  ['Big5', '\xaa\xfc\xb4\xb5\xa4\xc7\xc6\x46'],
  ['Shift JIS', '\x83\x41\x83\x58\x83\x73'],
])('refuses %s instead of garbling it', (_, name) => {
  expect(read(withName(name)).problems).toMatchObject([{ cause: 'encoding' }]);
});

it.each([
  'Größe 5 µg',
  '« à jeun », ½ comprimé',
  'Solução, 2-8 °C',
  '¿Él?',
  'Aspirin® 1 m²',
  'déjà été créée',
])('reads "%s" in Windows-1252', (name) => {
  expect(summarise(readChart(read(withName(name)).sources)).entries[0]?.name).toBe(name);
});

it('remarks on a birth date that cannot be read', () => {
  const remarksOn = (birthDate: string) =>
    read(JSON.stringify({ resourceType: 'Patient', birthDate })).sources[0]?.remarks;
  expect(remarksOn('03/04/1950')).toEqual([
    { cause: 'birth-date', detail: '03/04/1950', incomplete: false },
  ]);
  expect(remarksOn('1950-04-03')).toBeUndefined();
});

describe('another app’s export', () => {
  const namesIn = (content: string) =>
    summarise(readChart(read(content).sources)).entries.map(({ name }) => name);
  const rows = [
    { resourceType: 'MedicationRequest', raw: JSON.stringify(request) },
    { record: { raw: { resource: statement } } },
  ];

  it('gives its resources, whether objects or strings', () => {
    expect(namesIn(JSON.stringify({ tables: [{ rows }] }))).toEqual([NAME, 'Zinc']);
    expect(namesIn(JSON.stringify(rows))).toEqual([NAME, 'Zinc']);
    expect(namesIn(rows.map((row) => JSON.stringify(row)).join('\n'))).toEqual([NAME, 'Zinc']);
  });

  it('keeps the ids of two providers apart', () => {
    const provider = (sourceId: string, text: string) => [
      { sourceId, raw: { resourceType: 'Medication', id: '1', code: { text } } },
      {
        sourceId,
        raw: {
          ...request,
          contained: undefined,
          identifier: undefined,
          medicationReference: { reference: 'Medication/1' },
        },
      },
    ];
    expect(
      namesIn(JSON.stringify([...provider('a', 'Digoxin'), ...provider('b', 'Losartan')])),
    ).toEqual(['Digoxin', 'Losartan']);
  });

  it('says when a string is cut short', () => {
    const { sources, problems } = read(JSON.stringify([...rows, { raw: '{"resourceType": "Med' }]));
    expect(sources).toHaveLength(1);
    expect(problems).toMatchObject([{ cause: 'cut-short' }]);
  });
});
