/** Gives each fill to its entry. Those that have none make entries of their own. */
import {
  addTo,
  compareText,
  entryFindings,
  findingOf,
  type Day,
  type Fill,
  type LeftOut,
  type Located,
  type MedicationRecord,
  type Medicine,
} from '../model/index.ts';
import {
  surelyDiffer,
  hasSameSubstances,
  mayBeSameWay,
  relationOf,
  releaseOf,
  type Makeups,
} from '../substances/index.ts';
import { isStillSupplied } from './ageing.ts';
import { ProductIndex, wayOfRecord } from './cross-checks/entry-index.ts';
import { filledOnly } from './filled-only.ts';
import { sameMedicines } from './sameness.ts';
import { traitsOf } from './traits.ts';

/** Where a product has several entries, a fill belongs to the first of these. */
const LIKELIEST = ['active', 'review', 'planned', 'historical'];

export function isTiedTo(
  { orders, orderIdentifiers }: Fill,
  { origin, identifiers }: MedicationRecord,
): boolean {
  return orders.includes(origin) || orderIdentifiers.some((one) => identifiers.includes(one));
}

function newestFirst(fills: readonly Fill[]): Fill[] {
  return fills.toSorted(
    ({ recorded: one, key }, { recorded: other, key: otherKey }) =>
      compareText(other?.first ?? '', one?.first ?? '') ||
      (other?.instant ?? 0) - (one?.instant ?? 0) ||
      compareText(key, otherKey),
  );
}

function homeFinder(
  medicines: readonly Medicine[],
  makeups: Makeups,
): (fill: Fill) => Medicine | undefined {
  const byLink = new Map<Located | string, Medicine>();
  const byLabel = new Map<Located | string, Medicine[]>();
  const byProduct = new ProductIndex<Medicine>();
  const labelsOf = ({ product }: MedicationRecord): (Located | string)[] => {
    const { name, codeSets } = traitsOf(product, makeups.of(product));
    return [
      ...codeSets,
      ...(name ? [name] : []),
      ...(product.medication ? [product.medication] : []),
    ];
  };
  for (const medicine of LIKELIEST.flatMap((name) =>
    medicines.filter(({ list }) => list === name),
  )) {
    const records = medicine.history.map(({ record }) => record);
    for (const { origin, identifiers, treatment } of records) {
      for (const link of [origin, ...identifiers, ...(treatment ? [treatment.id] : [])])
        if (!byLink.has(link)) byLink.set(link, medicine);
    }
    for (const label of new Set(records.flatMap(labelsOf))) addTo(byLabel, label, medicine);
    byProduct.add(medicine, [makeups.of(medicine.lead.product)]);
  }

  return (fill) => {
    const links = [...fill.orders, ...fill.orderIdentifiers, fill.treatment?.id ?? ''];
    const named = links.map((link) => byLink.get(link)).find(Boolean);
    if (named) return named;
    const makeup = makeups.of(fill.product);
    const agrees = ({ lead }: Medicine): boolean => !surelyDiffer(makeup, makeups.of(lead.product));
    const isSame = ({ lead }: Medicine): boolean =>
      hasSameSubstances(relationOf(makeup, makeups.of(lead.product), makeups.table)) &&
      mayBeSameWay(wayOfRecord(fill), wayOfRecord(lead));
    const found = [
      ...labelsOf(fill).flatMap((label) => byLabel.get(label) ?? []),
      ...byProduct.near([makeup]).filter(isSame),
    ].filter(agrees);
    return LIKELIEST.map((name) => found.find(({ list }) => list === name)).find(Boolean);
  };
}

/** Whether the newest fill since the order is of another strength, substance or release form, so that the order's "1 tablet" may be wrong. */
function differentFill(
  { list, lead, deciding }: Medicine,
  fills: readonly Fill[],
  today: Day,
  makeups: Makeups,
): Fill | undefined {
  const newest = fills.find(
    ({ completed, recorded }) => completed && (recorded?.first ?? '') <= today,
  );
  if (list !== 'active' || !newest) return undefined;
  const isForNow =
    deciding.some((record) => isTiedTo(newest, record)) ||
    (newest.recorded?.last ?? '') >= (lead.recorded?.first ?? '');
  const [ordered, filled] = [makeups.of(lead.product), makeups.of(newest.product)];
  const [release, filledRelease] = [lead, newest].map(({ product }) =>
    releaseOf(product, makeups.table),
  );
  const isOtherRelease = release && filledRelease && release !== filledRelease;
  return isForNow && (surelyDiffer(ordered, filled) || isOtherRelease) ? newest : undefined;
}

function withFills(
  medicine: Medicine,
  fills: readonly Fill[],
  today: Day,
  makeups: Makeups,
): Medicine {
  const isSupplied = isStillSupplied(medicine, fills, today);
  const findings = medicine.findings.filter(
    ({ kind }) => !isSupplied || kind !== 'may-be-finished',
  );
  const other = differentFill(medicine, fills, today, makeups);
  if (other) {
    const records = medicine.deciding;
    findings.push(findingOf('supplied', { records, against: [other], about: { other } }));
  }
  return { ...medicine, ...entryFindings(findings), fills };
}

/** Takes the entries and fills of one patient. */
export function addFills(
  medicines: readonly Medicine[],
  fills: readonly Fill[],
  today: Day,
  makeups: Makeups,
): { medicines: readonly Medicine[]; leftOut: LeftOut[] } {
  if (!fills.length) return { medicines, leftOut: [] };
  const homeOf = homeFinder(medicines, makeups);
  const owned = new Map<Medicine, Fill[]>();
  const orphans: Fill[] = [];
  const leftOut: LeftOut[] = [];
  for (const fill of newestFirst(fills)) {
    const home = homeOf(fill);
    if (home) addTo(owned, home, fill);
    else if (fill.status === 'entered-in-error')
      leftOut.push({ record: fill, reason: 'entered-in-error' });
    else orphans.push(fill);
  }
  return {
    medicines: [
      ...medicines.map((medicine) =>
        withFills(medicine, owned.get(medicine) ?? [], today, makeups),
      ),
      ...sameMedicines(orphans, makeups).map((same) => filledOnly(same, today)),
    ],
    leftOut,
  };
}
