/** Orders in short: "2 tablet, 4/d" is two tablets four times a day. */
import { readFileSync } from 'node:fs';
import en from '../../../src/languages/en/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import type { Medicine } from '../../../src/medications/model/index.ts';
import { flagLinesOf } from '../../../src/medications/wording/index.ts';
import { chartOf, named, order, TODAY } from '../charts.ts';

const ROUTES = [
  'oral',
  'subcutaneous',
  'intramuscular',
  'intravenous',
  'rectal',
  'topical',
  'vaginal',
  'nasal',
  'otic',
  'ophthalmic',
  'transdermal',
];
const TIME = String.raw`([\d.]+)?(?:-([\d.]+))?(min|h|d|wk|mo)`;

const numberOf = (text: string | undefined) => (text ? Number(text) : undefined);

function quantityOf(text: string, factor = 1) {
  const [value, ...unit] = text.split(' ');
  return { value: Number(value) * factor, unit: unit.join(' ') || undefined };
}

function doseOf(text: string, factor: number) {
  if (text === '?') return undefined;
  const [, low, high, unit = ''] = /^([\d.]+)(?:-([\d.]+))?( .+)?$/.exec(text)!;
  const [from, to] = [low, high].map((value) => quantityOf(value + unit, factor));
  return [high ? { doseRange: { low: from, high: to } } : { doseQuantity: from }];
}

/** What each part after the dose adds to a dosage, and to its `timing.repeat`. */
const PARTS: [RegExp, (...groups: string[]) => { dosage?: object; repeat?: object }][] = [
  [
    new RegExp(String.raw`^(\d+)(?:-(\d+))?/${TIME}$`),
    (frequency, frequencyMax, period, periodMax, periodUnit) => ({
      repeat: {
        frequency: numberOf(frequency),
        frequencyMax: numberOf(frequencyMax),
        period: numberOf(period) ?? 1,
        periodMax: numberOf(periodMax),
        periodUnit,
      },
    }),
  ],
  [/^at (.+)$/, (codes) => ({ repeat: { when: codes.split(' ') } })],
  [/^on (.+)$/, (days) => ({ repeat: { dayOfWeek: days.split(' ') } })],
  [/^for (.+)$/, (length) => ({ repeat: { boundsDuration: quantityOf(length) } })],
  [/^from (.+)$/, (start) => ({ repeat: { boundsPeriod: { start } } })],
  [/^x(\d+)$/, (count) => ({ repeat: { count: Number(count) } })],
  [/^step (\d)$/, (sequence) => ({ dosage: { sequence: Number(sequence) } })],
  [/^prn$/, () => ({ dosage: { asNeededBoolean: true } })],
  [
    /^max (.+) in (.+)$/,
    (amount, time) => ({
      dosage: {
        maxDosePerPeriod: { numerator: quantityOf(amount), denominator: quantityOf(time) },
      },
    }),
  ],
  [/^max (.+)$/, (amount) => ({ dosage: { maxDosePerAdministration: quantityOf(amount) } })],
  [new RegExp(`^(${ROUTES.join('|')})$`), (text) => ({ dosage: { route: { text } } })],
];

/** `factor` multiplies the dose, as a slip would. A dose of "?" is none. */
export function dosageOf(short: string, factor = 1, more = {}) {
  const [dose = '', ...parts] = short.split(', ');
  const added = parts.map((part) => {
    const [pattern, add] = PARTS.find(([one]) => one.test(part))!;
    return add(...pattern.exec(part)!.slice(1));
  });
  return Object.assign(
    { doseAndRate: doseOf(dose, factor) },
    { timing: { repeat: Object.assign({}, ...added.map(({ repeat }) => repeat)) } },
    ...added.map(({ dosage }) => dosage),
    more,
  ) as object;
}

/** Several dosages are parted by "; ". */
export const ordered = (id: string, name: string, short: string, fields = {}, factor = 1) =>
  order(id, {
    ...named(name),
    authoredOn: TODAY,
    dosageInstruction: short.split('; ').map((one) => dosageOf(one, factor)),
    ...fields,
  });

export const medicinesOf = (...resources: unknown[]) =>
  listMedicines(chartOf(...resources), { today: TODAY }).medicines;

export const medicineOf = (id: string, ...resources: unknown[]) =>
  medicinesOf(...resources).find(({ history }) =>
    history.some(({ record }) => record.key.endsWith(`/${id}`)),
  )!;

export const faultsOf = ({ findings }: Medicine) =>
  findings.filter(({ flag }) => flag === 'unusual-dose').map(({ kind }) => kind);

export const warningsOf = (medicine: Medicine) => flagLinesOf(medicine, en).map(({ text }) => text);

/** The kind of the last look's finding on one order, or "passes". */
export const verdictOn = (name: string, short: string, fields = {}, factor = 1) =>
  faultsOf(medicineOf('a', ordered('a', name, short, fields, factor))).join() || 'passes';

/** The rows of a table beside this file. */
export const linesOf = (file: string) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'));
