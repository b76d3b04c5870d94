import {
  addTo,
  entryFindings,
  groupBy,
  mapDefined,
  type Day,
  type Finding,
  type MedicationRecord,
  type Medicine,
  type Subjects,
} from '../model/index.ts';
import type { Makeup } from '../substances/index.ts';
import { ceilingAtRisk, countsToCeiling } from './as-needed.ts';
import { aboutSubstance, type Context } from './context.ts';
import { holdersOf, type Holder } from './holders.ts';
import { findingOnRecord } from './one-record.ts';
import { withNamesChecked } from './other-names.ts';
import { preparationOf, type Preparation } from './preparation.ts';
import { totalCheck } from './totals.ts';
import { withhold } from './withhold.ts';

type Prepare = (record: MedicationRecord, medicine: Medicine) => Preparation;

/** Renewals share a makeup, so a product is worked out once. A record that names no strength takes its entry's. */
function preparing({ makeups, limits }: Context): Prepare {
  const known = new Map<Makeup, Preparation>();
  return (record, { lead }) => {
    const { product } = makeups.of(record.product).hasStrength ? record : lead;
    const makeup = makeups.of(product);
    const preparation = known.get(makeup) ?? preparationOf(product, makeups, limits);
    known.set(makeup, preparation);
    return preparation;
  };
}

/** One finding of each kind, which rests on all the records that have it. */
function ownFindings(medicine: Medicine, prepare: Prepare, context: Context): Finding[] {
  if (medicine.list === 'historical') return [];
  const directed = medicine.regimens.flat().filter(({ doNotPerform }) => !doNotPerform);
  const found = mapDefined(directed, (record) =>
    findingOnRecord({ record, preparation: prepare(record, medicine) }, context),
  );
  return [...groupBy(found, ({ kind }) => kind).values()].map((same) => ({
    ...(same[0] as Finding),
    records: same.flatMap(({ records }) => records),
  }));
}

/** Adds the ceiling to the entry's findings on a medicine that shares the substance. */
function withCeiling(
  medicine: Medicine,
  ceiling: Subjects['ceiling'],
  others: ReadonlySet<string>,
): Medicine {
  const findings = medicine.findings.map((finding) =>
    finding.kind === 'shared' && others.has(finding.about?.other?.key as string)
      ? { ...finding, about: { ...finding.about, ceiling } }
      : finding,
  );
  return { ...medicine, ...entryFindings(findings) };
}

function nameCeiling(
  entries: Map<Medicine, Medicine>,
  all: readonly Holder[],
  context: Context,
): void {
  const holders = all.filter(countsToCeiling);
  const amount = ceilingAtRisk(holders);
  if (!amount) return;
  const leads = new Set(holders.map(({ medicine }) => medicine.lead.key));
  for (const { medicine, limited } of holders) {
    const ceiling = { amount, ...aboutSubstance(limited.substance, context).about };
    entries.set(medicine, withCeiling(entries.get(medicine) ?? medicine, ceiling, leads));
  }
}

/** It only ever adds findings and doubts, and keeps the entries' order. */
export function lastLook(medicines: readonly Medicine[], context: Context): Medicine[] {
  const prepare = preparing(context);
  const checked = medicines
    .map((one) => withNamesChecked(one, context.makeups))
    .map((one) => withhold(one, ownFindings(one, prepare, context)));

  const totalChecks = new Map<Medicine, ReturnType<typeof totalCheck>[]>();
  const withCeilings = new Map<Medicine, Medicine>();
  for (const ofPatient of groupBy(checked, ({ patient }) => patient).values()) {
    for (const holders of holdersOf(ofPatient, prepare)) {
      const check = totalCheck(holders, context);
      for (const { medicine } of holders) addTo(totalChecks, medicine, check);
      nameCeiling(withCeilings, holders, context);
    }
  }

  return checked.map((medicine) => {
    const checks = totalChecks.get(medicine);
    if (!checks) return medicine;
    const findingsOn = (day: Day): Finding[] => mapDefined(checks, (check) => check(medicine, day));
    const entry = withCeilings.get(medicine) ?? medicine;
    return { ...withhold(entry, findingsOn(context.today)), findingsOn };
  });
}
