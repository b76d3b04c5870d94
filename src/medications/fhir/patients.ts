/** Who each record is about. Patient resources that link to each other are one person. */
import { compareText, Components, parseDate, type Located, type Patient } from '../model/index.ts';
import { addressIn, identifierKey, parseAddress } from './address.ts';
import type { Collection } from './collection.ts';
import { asBoolean, asList, asObject, asObjects, asText, isPresent } from './guards.ts';
import { personName } from './person-name.ts';
import { isAboutMedicine } from './unpack.ts';

function rankOf([{ resource }, key]: [Located, string]): string {
  const replaced = asObjects(resource.link).some(({ type }) => type === 'replaced-by');
  return `${replaced || asBoolean(resource.active) === false ? 1 : 0}${key}`;
}

export class Patients {
  readonly #collection: Collection;
  readonly #people = new Components<string>();
  readonly #described = new Map<string, Patient>();
  /** For each patient id, the servers at which records place it. */
  readonly #servers = new Map<string, Set<string>>();

  constructor(collection: Collection) {
    this.#collection = collection;
    const patients: [Located, string][] = [];
    for (const [located, key] of collection.keys) {
      if (located.type === 'Patient') patients.push([located, key]);
      const address = isAboutMedicine(located.type)
        ? addressIn(located.resource.subject)
        : undefined;
      if (!address || !(located.base ?? address.startsWith('http'))) continue;
      const { base = located.base as string, id } = parseAddress(address);
      this.#servers.set(id, (this.#servers.get(id) ?? new Set<string>()).add(base));
    }

    patients.sort((one, other) => compareText(rankOf(other), rankOf(one)));
    const firstCopies = new Map<string, string>();
    for (const [located, key] of patients) {
      this.#describe(key, located);
      const { resource, base } = located;
      // Copies of one Patient may differ in an address and still be one person.
      const person = [
        key.replace(/~\d+$/, ''),
        base,
        asText(resource.birthDate),
        personName(resource),
      ].join();
      this.#people.join(key, firstCopies.get(person) ?? key);
      firstCopies.set(person, key);
      for (const { other } of asObjects(resource.link)) {
        const otherKey = this.#ownKey(other, located);
        if (otherKey.startsWith('Patient/')) this.#people.join(key, otherKey);
      }
    }
    // The last to be named stands for the person, and that is the record still in use.
    for (const [, key] of patients) this.#people.makeRoot(key);
  }

  /** Empty when the reference names nobody. Without `from`, `reference` is an id or a key. */
  keyOf(reference: unknown, from?: Located): string {
    if (from) return this.#people.rootOf(this.#ownKey(reference, from));
    const text = addressIn(reference) ?? '';
    return this.#people.rootOf(
      this.#described.has(text) || text.includes('/') ? text : `Patient/${text}`,
    );
  }

  /** Everyone met so far, by key. */
  all(): Patient[] {
    return [...this.#described.values()]
      .filter(({ key }) => key && this.#people.rootOf(key) === key)
      .sort((one, other) => compareText(one.key, other.key));
  }

  /** Takes note of a record's subject, who may have no Patient resource. */
  meet(record: Located): string {
    const subject = this.#subjectOf(record);
    const key = this.keyOf(subject, record);
    if (!this.#described.get(key)?.name) {
      const target = this.#collection.resolve(subject, record);
      if (target?.container) this.#describe(key, target);
      else
        this.#described.set(key, {
          ...this.#described.get(key),
          key,
          name: asText(asObject(subject)?.display),
        });
    }
    return key;
  }

  /** A contained copy of an order may point into a message that is not here, and is then about its container's patient. */
  #subjectOf(record: Located): unknown {
    const own = record.resource.subject ?? record.resource.patient;
    const outer = record.container?.resource.subject;
    const isLost =
      outer && addressIn(own)?.startsWith('urn:') && !this.#collection.resolve(own, record);
    return isLost ? outer : (own ?? outer);
  }

  #describe(key: string, { resource }: Located): void {
    const born = asText(resource.birthDate);
    const birthDate = parseDate(born);
    this.#described.set(key, {
      key,
      name: personName(resource),
      birthDate,
      unreadableBirthDate: birthDate ? undefined : born,
      deceased:
        asBoolean(resource.deceasedBoolean) || isPresent(resource.deceasedDateTime) || undefined,
    });
  }

  #ownKey(reference: unknown, from: Located): string {
    const target = this.#collection.resolve(reference, from);
    if (target) {
      const { identifier, birthDate } = target.resource;
      const known = this.#collection.keys.get(target) ?? identifierKey(asList(identifier)[0]);
      return known ?? [personName(target.resource), asText(birthDate)].join(' ').trim();
    }
    const address = addressIn(reference);
    const { identifier, display } = asObject(reference) ?? {};
    if (!address)
      return identifierKey(identifier) ?? (from.base ? undefined : asText(display)) ?? '';
    const { base, type = 'Patient', id } = parseAddress(address);
    const server = base ?? from.base;
    const elsewhere =
      (this.#servers.get(id)?.size ?? 0) > 1 || (base && from.base && base !== from.base);
    return `${elsewhere && server ? `${server}/` : ''}${type}/${id}`;
  }
}
