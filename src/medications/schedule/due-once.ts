/** One product under two names, with one plan, is due once. Withholding both would hide a dose on which all agree. */
import { structureKey } from '../dosage/index.ts';
import { sideNamed } from '../lexicon/index.ts';
import { wayOfRecord } from '../lists/index.ts';
import {
  addDays,
  compareText,
  entryFindings,
  findingOf,
  unique,
  type Day,
  type Finding,
  type Medicine,
} from '../model/index.ts';
import {
  areSameForm,
  isWhollyKnown,
  mayBeSameWay,
  relationOf,
  type Makeups,
} from '../substances/index.ts';
import { dayPlanOf, plansAgree } from './day-plan.ts';

/** The plans must agree for as long as a printed sheet is read. Four weeks hold every weekday and most steps of a taper. */
const DAYS_COMPARED = 28;

const isDuplicate = ({ kind }: Finding): boolean => kind === 'duplicate';

function withOtherFindings(medicine: Medicine, added: readonly Finding[]): Medicine {
  const kept = medicine.findings.filter((finding) => !isDuplicate(finding));
  return { ...medicine, ...entryFindings([...kept, ...added]) };
}

/** An unknown word may be what tells two products apart. */
function areOneProduct(
  { lead: one }: Medicine,
  { lead: other }: Medicine,
  makeups: Makeups,
): boolean {
  const { table } = makeups;
  const [own, theirs] = [makeups.of(one.product), makeups.of(other.product)];
  return (
    [own, theirs].every(isWhollyKnown) &&
    String(own.substances) === String(theirs.substances) &&
    relationOf(own, theirs, table) === 'same-product' &&
    areSameForm(one.product, other.product, own.substances, table) &&
    mayBeSameWay(wayOfRecord(one), wayOfRecord(other))
  );
}

/** What directions say besides a day's doses: the side of the body, and any dose as needed. */
function remainderOf({ regimens }: Medicine): string {
  const dosages = regimens[0]?.[0]?.understood ?? [];
  const sides = unique(dosages.map(({ side, site }) => side ?? sideNamed(site)));
  return `${sides.sort().join()} ${structureKey(dosages.filter(({ asNeeded }) => asNeeded))}`;
}

function haveOnePlan(entries: readonly Medicine[], today: Day): boolean {
  if (unique(entries.map(remainderOf)).length > 1) return false;
  for (let days = 0; days < DAYS_COMPARED; days++) {
    const day = addDays(today, days);
    const running = entries.filter(({ period }) => day <= (period.end?.last ?? day));
    const planned = running.map((one) => ({ record: one.lead, plan: dayPlanOf(one, day) }));
    const isOpen = planned.some(({ plan }) => plan.why || !plan.state);
    if (isOpen || !plansAgree(planned)) return false;
  }
  return true;
}

/** The newest carries the dose, unless only an older one says at what times. */
function carrierOf(entries: readonly Medicine[], today: Day): Medicine {
  const hasTimes = (one: Medicine): number => Number(dayPlanOf(one, today).doses.length > 0);
  const dayOf = ({ lead }: Medicine): string => (lead.recorded ?? lead.period.start)?.first ?? '';
  // Unlike a key, a name is the same after a new fetch.
  const nameOf = ({ lead }: Medicine): string => lead.product.names[0]?.text ?? '';
  return entries.toSorted(
    (one, other) =>
      hasTimes(other) - hasTimes(one) ||
      compareText(dayOf(other), dayOf(one)) ||
      compareText(nameOf(one), nameOf(other)),
  )[0] as Medicine;
}

/** The entries of one product, with the findings that take the place of their duplicates. */
function dueOnOne(entries: readonly Medicine[], today: Day): Medicine[] {
  const carrier = carrierOf(entries, today);
  const others = entries.filter((one) => one !== carrier);
  const naming = (kind: 'due-once' | 'listed-again', own: Medicine, other: Medicine): Finding =>
    findingOf(kind, {
      records: own.deciding,
      against: other.deciding,
      about: { other: other.lead },
    });
  return [
    withOtherFindings(
      carrier,
      others.map((other) => naming('due-once', carrier, other)),
    ),
    ...others.map((other) => withOtherFindings(other, [naming('listed-again', other, carrier)])),
  ];
}

export function dueOnce(medicines: readonly Medicine[], today: Day, makeups: Makeups): Medicine[] {
  const doubled = medicines.filter(({ findings }) => findings.some(isDuplicate));
  const byLead = new Map(doubled.map((medicine) => [medicine.lead, medicine]));
  const groupOf = (medicine: Medicine): Medicine[] => [
    medicine,
    ...medicine.findings
      .filter(isDuplicate)
      .flatMap(({ about }) => (about?.other && byLead.get(about.other)) ?? []),
  ];

  const settled = new Map<string, Medicine>();
  for (const medicine of doubled) {
    const group = settled.has(medicine.key) ? [] : groupOf(medicine);
    // A duplicate outside the group, such as another strength, leaves the dose open.
    const isClosed = group.every((one) => {
      const own = groupOf(one);
      return own.length === group.length && own.every((other) => group.includes(other));
    });
    if (group.length < 2 || !isClosed) continue;
    if (!group.every((one) => areOneProduct(medicine, one, makeups))) continue;
    const apart = group.map((one) => withOtherFindings(one, []));
    if (haveOnePlan(apart, today))
      for (const one of dueOnOne(apart, today)) settled.set(one.key, one);
  }
  return medicines.map((medicine) => settled.get(medicine.key) ?? medicine);
}
