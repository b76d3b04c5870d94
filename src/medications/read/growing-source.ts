import type { Resolver } from '../fhir/index.ts';
import { Memory, type JsonObject, type Located, type MedicationRecord } from '../model/index.ts';

interface Lookup {
  readonly reference: unknown;
  readonly from: Located;
  readonly target: Located | undefined;
}

/**
 * What has been read of a source that is still growing. A record follows from its own JSON, its key, its patient and
 * what its references lead to, so it stands until one of those changes.
 */
export class GrowingSource {
  readonly memory = new Memory();
  readonly located = new Map<JsonObject, Located>();
  readonly #records = new Map<Located, MedicationRecord>();
  #lookups: Lookup[] = [];

  /** Forgets what the collection has outdated. Whatever is read next must resolve its references through the result. */
  updateTo(collection: Resolver): Resolver {
    const moved = this.#lookups.filter(
      ({ reference, from, target }) => collection.resolve(reference, from) !== target,
    );
    // Any record may depend on a Medication's own references.
    if (moved.some(({ from }) => !this.#records.has(from))) this.#records.clear();
    const outdated = new Set(moved.map(({ from }) => from));
    for (const origin of outdated) this.#records.delete(origin);
    this.#lookups = this.#records.size
      ? this.#lookups.filter(({ from }) => !outdated.has(from))
      : [];

    return {
      resolve: (reference, from) => {
        const target = collection.resolve(reference, from);
        this.#lookups.push({ reference, from, target });
        return target;
      },
    };
  }

  recordOf<Read extends MedicationRecord>(
    { origin, key, patient }: Pick<MedicationRecord, 'origin' | 'key' | 'patient'>,
    read: () => Read,
  ): Read {
    const known = this.#records.get(origin);
    const record = known?.key === key && known.patient === patient ? (known as Read) : read();
    this.#records.set(origin, record);
    return record;
  }
}
