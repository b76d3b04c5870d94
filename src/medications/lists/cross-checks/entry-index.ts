/** A patient's entries by what they hold, so that no check compares all pairs. */
import {
  addTo,
  unique,
  type MedicationRecord,
  type Medicine,
  type Verdict,
  type Way,
} from '../../model/index.ts';
import {
  indexKeysOf,
  possibleMakeups,
  relationOf,
  RELATIONS,
  wayOf,
  type Makeup,
  type Makeups,
  type Relation,
  type SubstanceTable,
} from '../../substances/index.ts';

/** How many entries under one key another is compared with. The limit keeps a long chart linear. */
export const MAX_COMPARED = 25;

/** An entry that a record says is taken, or will be. These are what the cross-checks look at. */
export interface LiveEntry {
  readonly medicine: Medicine;
  /** The verdicts on the records that say so. */
  readonly live: readonly Verdict[];
  readonly records: readonly MedicationRecord[];
  /** All that its products may be. */
  readonly makeups: readonly Makeup[];
  readonly way: Way | undefined;
}

export function wayOfRecord({ product, understood }: MedicationRecord): Way | undefined {
  return wayOf(product, understood.find(({ route }) => route?.key)?.route?.key);
}

export function liveEntryOf(medicine: Medicine, makeups: Makeups): LiveEntry | undefined {
  if (medicine.list === 'historical' || medicine.list === 'avoid') return undefined;
  const deciding = new Set(medicine.deciding);
  const live = medicine.history.filter(
    ({ record, list }) => deciding.has(record) && !record.doNotPerform && list !== 'historical',
  );
  if (!live.length) return undefined;
  const records = live.map(({ record }) => record);
  const products = [medicine.lead, ...records].map(({ product }) => makeups.of(product));
  return {
    medicine,
    live,
    records,
    makeups: unique(products).slice(0, MAX_COMPARED).flatMap(possibleMakeups),
    way: wayOfRecord(medicine.lead) ?? (live[0] && wayOfRecord(live[0].record)),
  };
}

export function closestRelation(
  one: readonly Makeup[],
  other: readonly Makeup[],
  table: SubstanceTable,
): Relation {
  const found = new Set(
    one.flatMap((own) => other.map((theirs) => relationOf(own, theirs, table))),
  );
  return RELATIONS.find((relation) => found.has(relation)) ?? 'unrelated';
}

export class ProductIndex<Item> {
  readonly #items = new Map<string, Item[]>();

  /** Products with the very same parts have a key of their own, so that `MAX_COMPARED` never cuts them off. */
  static #keysOf(makeups: readonly Makeup[]): string[] {
    return unique(
      makeups.flatMap((makeup) => [`=${makeup.parts.join()}`, ...indexKeysOf(makeup)]),
    ).filter((key) => key !== '=');
  }

  add(item: Item, makeups: readonly Makeup[]): void {
    for (const key of ProductIndex.#keysOf(makeups)) addTo(this.#items, key, item);
  }

  /** The items that may be related to a product. */
  near(makeups: readonly Makeup[]): Item[] {
    return unique(
      ProductIndex.#keysOf(makeups).flatMap(
        (key) => this.#items.get(key)?.slice(0, MAX_COMPARED) ?? [],
      ),
    );
  }
}
