/** Every resource once, under a key of its own, and the way from a reference to its target. */
import { addTo, compareText, groupBy, unique, type Located } from '../model/index.ts';
import { addressIn, identifierKey, parseAddress } from './address.ts';
import { asList, asObject, asText } from './guards.ts';
import { medicationOf } from './medication-element.ts';
import { personName } from './person-name.ts';
import { containedIn, isAboutMedicine } from './unpack.ts';
import { fingerprint, settleVersions, type Likeness } from './versions.ts';

function idOf({ resource, fullUrl }: Located): string | undefined {
  return asText(resource.id) ?? (fullUrl && parseAddress(fullUrl).id);
}

/** FNV-1a. It makes the key of a record without an id the same whatever order the records came in. */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

export type Resolver = Pick<Collection, 'resolve'>;

export class Collection {
  /** Each resource that stands for itself, with its key. */
  readonly keys = new Map<Located, string>();
  readonly #takenKeys = new Map<string, number>();
  readonly #byId = new Map<string, Located[]>();
  readonly #byUrn = new Map<string, Located[]>();
  readonly #standsFor = new Map<Located, Located>();
  #byIdentifier: Map<string, Located[]> | undefined;

  constructor(resources: readonly Located[]) {
    const records = resources.filter(({ type }) => isAboutMedicine(type));
    const others = resources.filter(({ type }) => !isAboutMedicine(type));
    this.#add(others, {
      owner: ({ type, resource }) =>
        (type === 'Patient' ? (asText(resource.birthDate) ?? personName(resource)) : '') ?? '',
      context: () => '',
    });
    // Records come second, as two that read alike can point to different Medications.
    this.#add(records, {
      owner: (record) => this.#describe(record.resource.subject, record),
      context: (record) => {
        const { concept, reference } = medicationOf(record.resource);
        return fingerprint(concept, 1) + this.#describe(reference, record);
      },
    });
    const inner = [...this.keys.keys()].flatMap(containedIn);
    this.#name(inner.filter(({ type }) => isAboutMedicine(type)));
  }

  resolve(reference: unknown, from: Located): Located | undefined {
    const text = addressIn(reference);
    const byIdentifier = text?.match(/^\w+\?identifier=(.*)/)?.[1];
    if (!text || byIdentifier) {
      const key = byIdentifier ?? identifierKey(asObject(reference)?.identifier);
      return key ? this.#choose(this.#identified(key), from) : undefined;
    }
    if (text.startsWith('#')) {
      const container = from.container ?? from;
      const id = text.slice(1);
      if (!id) return container;
      const inner = containedIn(container).find(
        ({ resource }) => asText(resource.id)?.replace('#', '') === id,
      );
      // The French guide's examples write `#id` for a sibling entry.
      return (
        inner ??
        this.#choose(
          this.#byId.get(id)?.filter(({ scope }) => scope === from.scope),
          from,
        )
      );
    }
    const { base, type, id } = parseAddress(text);
    const candidates = (type ? undefined : this.#byUrn.get(id)) ?? this.#byId.get(id);
    const fits = (candidate: Located): boolean =>
      (!type || candidate.type === type) &&
      (base ? this.#isAt(base, candidate, from) : !this.#isForeign(candidate, from));
    return this.#choose(candidates?.filter(fits), from);
  }

  #isAt(base: string, { base: own, fullUrl }: Located, from: Located): boolean {
    return (
      (own ?? from.base ?? base) === base ||
      (fullUrl !== undefined && parseAddress(fullUrl).base === base)
    );
  }

  #isForeign({ base, scope }: Located, from: Located): boolean {
    return (
      base !== undefined && from.base !== undefined && base !== from.base && scope !== from.scope
    );
  }

  /** The nearest candidate. Of several that are equally near and differ, none: a guess could name the wrong drug. */
  #choose(candidates: readonly Located[] | undefined, from: Located): Located | undefined {
    if (!candidates) return undefined;
    let near =
      candidates.length > 1 ? candidates.filter(({ scope }) => scope === from.scope) : candidates;
    if (!near.length) near = candidates.filter(({ base }) => base === from.base);
    const [first, ...rest] = (near.length ? near : candidates).map(
      (one) => this.#standsFor.get(one) ?? one,
    );
    return rest.every((other) => other === first) ? first : undefined;
  }

  #identified(key: string): Located[] | undefined {
    if (!this.#byIdentifier) {
      this.#byIdentifier = new Map();
      for (const located of this.keys.keys()) {
        if (isAboutMedicine(located.type)) continue;
        for (const one of asList(located.resource.identifier))
          addTo(this.#byIdentifier, identifierKey(one), located);
      }
    }
    return this.#byIdentifier.get(key);
  }

  #describe(reference: unknown, from: Located): string {
    const target = this.resolve(reference, from);
    // Two copies of one patient may differ in an address and still be one person.
    if (target?.type === 'Patient') return `${idOf(target)} ${asText(target.resource.birthDate)}`;
    return (target && this.keys.get(target)) ?? parseAddress(addressIn(reference) ?? '').id;
  }

  #add(resources: readonly Located[], likeness: Likeness): void {
    const kept: Located[] = [];
    for (const [id, sameId] of groupBy(resources, idOf)) {
      for (const located of sameId) {
        if (id) addTo(this.#byId, id, located);
        if (located.fullUrl?.startsWith('urn:'))
          addTo(this.#byUrn, parseAddress(located.fullUrl).id, located);
      }
      if (id && sameId.length > 1) {
        for (const namesakes of groupBy(sameId, ({ type }) => type).values()) {
          for (const [copy, newest] of settleVersions(namesakes, likeness))
            this.#standsFor.set(copy, newest);
        }
      }
      for (const located of unique(sameId.map((one) => this.#standsFor.get(one) ?? one)))
        kept.push(located);
    }
    this.#name(kept);
  }

  /** Gives out `Type/id`, and `Type/id~2` to a different resource with the same id. */
  #name(resources: readonly Located[]): void {
    const wanted = groupBy(
      resources,
      (one) => `${one.type}/${idOf(one) ?? `no-id-${shortHash(fingerprint(one.resource))}`}`,
    );
    const clashing: [string, Located][] = [];
    for (const [key, claimants] of wanted) {
      const ranked = claimants.length > 1 ? inContentOrder(claimants) : claimants;
      for (const located of ranked) {
        if (this.#takenKeys.has(key)) clashing.push([key, located]);
        else this.#give(key, located);
      }
    }
    for (const [key, located] of clashing) {
      let count = this.#takenKeys.get(key) ?? 1;
      do count++;
      while (this.#takenKeys.has(`${key}~${count}`));
      this.#takenKeys.set(key, count);
      this.#give(`${key}~${count}`, located);
    }
  }

  #give(key: string, located: Located): void {
    this.#takenKeys.set(key, 1);
    this.keys.set(located, key);
  }
}

function inContentOrder(resources: readonly Located[]): Located[] {
  return resources
    .map((located) => ({
      located,
      content: `${fingerprint(located.resource)} ${located.base} ${located.source}`,
    }))
    .sort((one, other) => compareText(one.content, other.content))
    .map(({ located }) => located);
}
