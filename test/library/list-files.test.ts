import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as library from '../../src/library/index.ts';
import * as medications from '../../src/medications/index.ts';
import { useCommand } from '../cli/command.ts';
import { bundle, medication, mornings, named, order, to, TODAY } from '../medications/charts.ts';
import { FULL } from '../medications/files/documents.ts';
import { zipOf } from '../medications/files/zips.ts';

const { InputError, listFiles } = library;
const { folder, save, run } = useCommand();

const file = (name: string, content: unknown) => ({
  name,
  bytes: new TextEncoder().encode(JSON.stringify(content)),
});
const born = (birthDate: string) => ({ resourceType: 'Patient', id: 'pat', birthDate });
const CLINIC = file('clinic.json', bundle([born('1948-06-07'), order('a', mornings(1))]));
const LETTER = file('letter.json', { dear: 'patient' });

it('exports all that the medication logic does', () => {
  expect({ ...library }).toMatchObject({ ...medications });
});

it.each([{}, { lang: 'es' }, { patient: 'pat' }, { join: true }])(
  'gives exactly what the command prints, with %j',
  async (options) => {
    save('summary.xml', FULL);
    for (const { name, bytes } of [CLINIC, LETTER]) save(name, Buffer.from(bytes));
    const names = ['summary.xml', CLINIC.name, LETTER.name];
    const flags = Object.entries(options).map(([name, value]) =>
      value === true ? `--${name}` : `--${name}=${value}`,
    );
    const { stdout } = await run('list', ...names, '--json', '--today', TODAY, ...flags);

    const files = names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
    const lists = await listFiles(files, { today: TODAY, ...options });
    expect(lists).toStrictEqual(JSON.parse(stdout));
    expect(lists.medications).not.toEqual([]);
    expect(lists.notices.map(({ code }) => code)).toContain('incomplete');
  },
);

it('lists in English for the local day, unless told otherwise', async () => {
  vi.useFakeTimers({ now: new Date(2025, 2, 11, 23, 30), toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const english = await listFiles([CLINIC], { today: TODAY, lang: 'en' });
  expect(await listFiles([CLINIC])).toEqual(english);
  expect(await listFiles([CLINIC], { today: undefined, lang: undefined, json: true })).toEqual(
    english,
  );
});

it('gives a result that the caller may change', async () => {
  const list = () => listFiles([CLINIC], { today: TODAY });
  const before = structuredClone(await list());
  ((await list()).medications[0]!.substances as string[]).push('zinc');
  expect(await list()).toEqual(before);
});

describe('a file', () => {
  const { name, bytes } = CLINIC;
  const padded = new Uint8Array([0, 0, ...bytes, 0]);

  it.each([
    ['an ArrayBuffer', { name, bytes: bytes.buffer }],
    ['a view into a larger buffer', { name, bytes: padded.subarray(2, -1) }],
    ['a File', new File([bytes], name)],
    [
      'ranges',
      { name, size: bytes.length, slice: async (...range: number[]) => bytes.slice(...range) },
    ],
    ['one of a group', { name: 'folder', files: [CLINIC] }],
  ])('may come as %s', async (_, input) => {
    expect(await listFiles([input], { today: TODAY })).toEqual(
      await listFiles([CLINIC], { today: TODAY }),
    );
  });

  it('is read only where its records are, if it is a zip', async () => {
    const scan = Buffer.alloc(20_000_000);
    scan.write('%PDF-1.7');
    const zip = zipOf({
      'scan.pdf': { packed: scan, size: scan.length, crc: crc32(scan), method: 0 },
      'summary.xml': FULL,
    });
    let read = 0;
    const slice = async (start: number, end: number) => (
      (read += end - start),
      zip.subarray(start, end)
    );
    const { medications } = await listFiles([{ name: 'export.zip', size: zip.length, slice }]);
    expect(medications).toHaveLength(3);
    expect(read).toBeLessThan(zip.length / 4);
  });

  it.each([
    [() => Promise.reject(new Error('the disk is gone')), 'the disk is gone'],
    [async () => 'text', 'neither a Uint8Array nor a Blob'],
  ])('whose ranges fail becomes a notice', async (slice: any, cause) => {
    const { notices } = await listFiles([CLINIC, { name: 'far.json', size: 9, slice }]);
    expect(notices).toEqual([{ code: 'incomplete', message: expect.stringContaining(cause) }]);
  });
});

it('with join, resolves references within a group and not across groups', async () => {
  const request = file('order.json', order('a', { medicationReference: to('Medication/m') }));
  const group = (name: string) => ({
    name,
    files: [request, file('product.json', medication('m', name))],
  });
  const { medications } = await listFiles([group('Digoxin'), group('Zinc')], { join: true });
  expect(medications.map(({ name }) => name).sort()).toEqual(['Digoxin', 'Zinc']);
});

it('says that the lists lack what a group could not open', async () => {
  const unopened = [{ file: 'locked.json', cause: 'cannot-open' as const, detail: 'no access' }];
  const { notices } = await listFiles([{ name: 'folder', files: [CLINIC], unopened }]);
  expect(notices).toEqual([
    { code: 'incomplete', message: expect.stringContaining('locked.json') },
  ]);
});

describe('rejects with an InputError', () => {
  async function failureOf(files: any, options?: any) {
    const error = await listFiles(files, options).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    return error;
  }

  it.each([
    [undefined, /^files must be an array/],
    [CLINIC, /^files must be an array/],
    [[], /at least one file/],
    [['clinic.json'], /^files\[0\] must be an object with a name/],
    [[CLINIC, null], /^files\[1\] must be an object with a name/],
    [[{ bytes: CLINIC.bytes }], /^files\[0\] must be an object with a name/],
    [[{ name: 'a.json' }], /^files\[0\] \(a\.json\) needs its bytes as a Uint8Array/],
    [[{ name: 'a.json', bytes: '{}' }], /needs its bytes/],
    [[{ name: 'a.json', bytes: new Uint16Array(2) }], /needs its bytes/],
    [[{ name: 'a.zip', slice() {} }], /needs its size/],
    [[{ name: 'folder', files: CLINIC }], /\(folder\) needs its files/],
    [[{ name: 'folder', files: [CLINIC, {}] }], /^files\[0\]\.files\[1\] must be/],
  ])('for malformed files, case %$', async (files, message) => {
    expect((await failureOf(files)).message).toMatch(message);
  });

  it.each([
    [{ today: '2025-02-30' }, 'today', 'today takes a date as YYYY-MM-DD, not "2025-02-30".'],
    [{ today: new Date(0) }, 'today', 'not a Date'],
    [{ lang: 'xx' }, 'lang', 'lang takes one of de, en, es, fr, not "xx".'],
    [{ patient: 7 }, 'patient', 'patient takes an id as a string, not 7.'],
    [{ join: 'no' }, 'join', 'join takes true or false, not "no".'],
    [{ patientId: 'pat' }, 'patientId', 'patientId is not an option. The options are today,'],
    ['de', undefined, 'the options must be an object, not "de".'],
    [null, undefined, 'not null'],
  ])('for the options %j', async (options, option, message) => {
    expect(await failureOf([CLINIC], options)).toMatchObject({
      option,
      message: expect.stringContaining(message),
    });
  });

  it('when no file can be read, naming each', async () => {
    const error = await failureOf([LETTER, { name: 'none.json', bytes: new Uint8Array() }]);
    expect(error.message).toMatch(
      /letter\.json: it is not a FHIR record.*\n.*none\.json: it is empty/,
    );
    expect(error.problems).toMatchObject([
      { file: 'letter.json' },
      { file: 'none.json', cause: 'empty' },
    ]);
  });

  it('when join finds two birth dates', async () => {
    const husband = file('husband.json', bundle([born('1946-01-02'), order('b', named('Zinc'))]));
    expect(await failureOf([CLINIC, husband], { join: true })).toMatchObject({
      option: 'join',
      message: expect.stringMatching(/birth dates differ.*clinic\.json.*husband\.json/),
    });
  });
});
