/** Reads Dosage of STU3, R4 and R5 by its shape. */
import { remarksOf } from '../../dosage/index.ts';
import { asBoolean, asList, asNumber, asText } from '../../fhir/index.ts';
import { extensionsFor } from '../../guides/index.ts';
import {
  unique,
  type Dosage,
  type JsonObject,
  type Memory,
  type Provisos,
  type Route,
  type Term,
  type UnitName,
} from '../../model/index.ts';
import { bareReason, endsOnCondition, setsCondition } from '../../text/index.ts';
import { AMOUNT_ELEMENTS, readAmounts, type NameReference } from './amounts.ts';
import { asAmount, asDuration, asRatio, DosageReader, elementNames } from './reader.ts';
import { ADVICE, asWords, METHODS, readTerm, ROUTES } from './terms.ts';
import { readTiming } from './timing.ts';

/** Far above the longest real taper. Dosages are compared in pairs, so there has to be a limit. */
export const MAX_DOSAGES = 100;

const DOSAGE = elementNames([
  'sequence',
  'text',
  'patientInstruction',
  'additionalInstruction',
  'timing',
  'site',
  'route',
  'method',
  'doseAndRate',
  'asNeeded',
  'asNeededFor',
  'asNeededBoolean',
  'asNeededCodeableConcept',
  'maxDosePerPeriod',
  'maxDosePerAdministration',
  'maxDosePerLifetime',
  ...AMOUNT_ELEMENTS,
]);

/** The routes and units of doses that cannot take days, as a patch or an infusion may. */
// prettier-ignore
const MOMENTARY: readonly (Route | UnitName)[] = [
  'mouth', 'tongue', 'inhaled', 'nose', 'ear', 'tablet', 'capsule', 'drop',
];

const saysSomething = <Key extends string>(term: Term<Key> | undefined): Term<Key> | undefined =>
  (term?.key ?? term?.text ?? term?.codeWords) ? term : undefined;

function readWritten({ patientInstruction, text }: JsonObject, reader: DosageReader): string[] {
  const texts = reader.many([...asList(patientInstruction), ...asList(text)], (raw) =>
    typeof raw === 'string' ? raw.trim() : asText(raw),
  );
  return texts.filter((one, index) => asWords(one) && texts.indexOf(one) === index);
}

function readNeed(
  dosage: JsonObject,
  reader: DosageReader,
): Pick<Dosage, 'asNeeded' | 'neededFor'> {
  const stated = reader.one(dosage.asNeededBoolean ?? dosage.asNeeded, asBoolean);
  const concepts = [
    ...asList(dosage.asNeededCodeableConcept),
    ...asList(dosage.asNeededFor),
    ...extensionsFor('as-needed-for', dosage).map(
      ({ valueCodeableConcept }) => valueCodeableConcept,
    ),
  ];
  const implied = concepts.length > 0 || reader.asNeeded;
  if (!implied) return { asNeeded: stated === true, neededFor: [] };
  if (stated === false) reader.contradictory = true;
  const reasons = reader.many(concepts, (raw) => readTerm(raw, reader));
  const neededFor = reasons.map(({ text = '' }) => reader.memory.recall(bareReason, text));
  return { asNeeded: true, neededFor: unique(neededFor).filter(Boolean) };
}

function readProvisos(
  remarks: readonly string[],
  written: readonly string[],
  memory: Memory,
): Provisos | undefined {
  const isConditional = (text: string): boolean => setsCondition(text, memory);
  const [inRemarks, inWritten] = [remarks.filter(isConditional), written.filter(isConditional)];
  const endsInWords = remarks.some((text) => endsOnCondition(text, memory));
  return inRemarks.length || inWritten.length || endsInWords
    ? { inRemarks, inWritten, endsInWords }
    : undefined;
}

function readDosage(raw: unknown, nameReference: NameReference, memory: Memory): Dosage {
  const reader = new DosageReader(memory);
  const dosage = reader.parts(typeof raw === 'string' ? { text: raw } : raw, DOSAGE);
  const [gap] = extensionsFor('minimum-gap', dosage);
  const { dose, rate, basis, labelled } = readAmounts(dosage, reader, nameReference);
  const route = saysSomething(reader.one(dosage.route, (one) => readTerm(one, reader, ROUTES)));
  const isMomentary =
    !rate && MOMENTARY.some((name) => name === route?.key || name === dose?.measure?.name);
  const timing = readTiming(dosage.timing, reader, isMomentary);
  const { asNeeded, neededFor } = readNeed(dosage, reader);
  const written = readWritten(dosage, reader);
  const advice = reader
    .many(dosage.additionalInstruction, (term) => readTerm(term, reader, ADVICE))
    .filter(saysSomething);
  return {
    written,
    sequence: reader.one(dosage.sequence, asNumber),
    dose,
    rate,
    basis,
    labelled,
    timing,
    route,
    method: saysSomething(reader.one(dosage.method, (method) => readTerm(method, reader, METHODS))),
    site: reader.one(dosage.site, (site) => readTerm(site, reader))?.text,
    asNeeded,
    neededFor,
    maxPerDose: reader.one(dosage.maxDosePerAdministration, asAmount),
    maxPerPeriod: reader.many(dosage.maxDosePerPeriod, asRatio),
    maxPerLifetime: reader.one(dosage.maxDosePerLifetime, asAmount),
    minimumGap: reader.one(gap, () => asDuration(gap?.valueDuration ?? gap?.valueQuantity, reader)),
    advice,
    provisos: readProvisos(remarksOf({ advice, timing }), written, memory),
    // These two come last, when every element has been tried.
    unreadable: reader.unreadable,
    contradictory: reader.contradictory,
  };
}

export function readDosages(raw: unknown, nameReference: NameReference, memory: Memory): Dosage[] {
  const entries = asList(raw);
  const dosages = entries
    .slice(0, MAX_DOSAGES)
    .map((entry) => readDosage(entry, nameReference, memory));
  if (entries.length > MAX_DOSAGES)
    dosages.push({ ...readDosage({}, nameReference, memory), unreadable: true });
  return dosages;
}
