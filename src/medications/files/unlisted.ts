/** What FHIR holds about medicines outside its requests, statements and dispenses. */
import {
  addressIn,
  asList,
  asObject,
  asObjects,
  asText,
  codeableReference,
  codingsOf,
  Collection,
  medicationOf,
  unpack,
} from '../fhir/index.ts';
import {
  lookUp,
  mapDefined,
  type FileRemark,
  type JsonObject,
  type Located,
  type Source,
} from '../model/index.ts';
import { compact, withId } from './building.ts';
import { linesBeyond, saysSomething } from './ccda/beyond.ts';
import { subjectOfSection } from './ccda/section-kinds.ts';
import { remark } from './remarks.ts';

export interface Unlisted {
  /** A statement for each Medication that a patient's list points straight at. */
  readonly statements: JsonObject[];
  readonly remarks: FileRemark[];
}

export function conceptName(concept: unknown): string | undefined {
  const codings = codingsOf(concept);
  const display = codings.find((coding) => coding.display)?.display;
  return asText(asObject(concept)?.text) ?? display ?? codings[0]?.code;
}

const nameOf = ({ resource }: Located): string =>
  conceptName(resource.code) ?? `Medication/${asText(resource.id) ?? ''}`;

const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};

function narrativeOf({ text }: JsonObject): string[] {
  return (asText(asObject(text)?.div) ?? '')
    .replace(/<thead[\s>].*?(<\/thead>|$)/gs, '')
    .split(/<\/(?:tr|li|p|div|h\d)>|<br ?\/?>/)
    .map((line) =>
      line
        .replace(/<[^<>]*>/g, ' ')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .map((line) =>
      line.replace(/&(\w+);/g, (whole, name: string) => lookUp(ENTITIES, name) ?? whole),
    )
    .filter(saysSomething);
}

const sectionsOf = (parent: JsonObject): JsonObject[] =>
  asObjects(parent.section).flatMap((section) => [section, ...sectionsOf(section)]);

function plannedProducts({ activity }: JsonObject): string[] {
  return mapDefined(asObjects(activity), ({ detail }) => {
    const { kind, category, code, description, productCodeableConcept } = asObject(detail) ?? {};
    const isMedicine =
      kind === 'MedicationRequest' || codingsOf(category).some((one) => one.code === 'drug');
    const name = conceptName(productCodeableConcept) ?? asText(description) ?? conceptName(code);
    return isMedicine ? name : undefined;
  });
}

/** The list gives no status, so neither does the statement. */
function statementOf(medication: Located, { resource }: Located): JsonObject {
  return withId(
    compact({
      resourceType: 'MedicationStatement',
      contained: [{ ...medication.resource, id: 'listed' }],
      status: 'unknown',
      medicationReference: { reference: '#listed' },
      subject: asList(resource.subject)[0],
      dateAsserted: resource.date,
    }),
  );
}

class UnlistedFinder {
  readonly #collection: Collection;
  /** The Medications that no record, and no other Medication, refers to. */
  readonly #loose: Set<Located>;
  readonly #onLists = new Set<Located>();

  constructor(resources: readonly Located[]) {
    this.#collection = new Collection(resources);
    const kept = [...this.#collection.keys.keys()];
    this.#loose = new Set(
      kept.filter(
        ({ type, resource }) => type === 'Medication' && resource.status !== 'entered-in-error',
      ),
    );
    for (const from of kept) {
      const ingredients = asObjects(from.resource.ingredient).map(
        ({ item, itemReference }) => itemReference ?? codeableReference(item).reference,
      );
      for (const reference of [medicationOf(from.resource).reference, ...ingredients]) {
        const target = reference ? this.#collection.resolve(reference, from) : undefined;
        if (target) this.#loose.delete(target);
      }
    }
  }

  /** What a file's summaries, lists and care plans hold. */
  inLists(resources: readonly Located[]): Unlisted {
    const parts = resources
      .filter(({ resource }) => resource.status !== 'entered-in-error')
      .flatMap((one): Unlisted[] => {
        const { type, resource } = one;
        if (type === 'Composition')
          return sectionsOf(resource).map((part) => this.#inSection(part, one));
        if (type === 'CarePlan')
          return [
            { statements: [], remarks: remark('unlisted', plannedProducts(resource), false) },
          ];
        if (type !== 'List' || !resource.subject) return [];
        const kept = asObjects(resource.entry).filter(({ deleted }) => deleted !== true);
        return [this.#inSection({ ...resource, entry: kept.map(({ item }) => item) }, one)];
      });
    return {
      statements: parts.flatMap(({ statements }) => statements),
      remarks: parts.flatMap(({ remarks }) => remarks),
    };
  }

  /** The names of a file's Medications that nothing tells of. Call it after `inLists` for every file. */
  looseIn(resources: readonly Located[]): string[] {
    return resources.filter((one) => this.#loose.has(one) && !this.#onLists.has(one)).map(nameOf);
  }

  #inSection(section: JsonObject, from: Located): Unlisted {
    const references = asList(section.entry);
    const targets = references.map((reference) => this.#collection.resolve(reference, from));
    const subject = subjectOfSection(codingsOf(section.code), asText(section.title) ?? '');
    const has = (fits: (type: string) => boolean): boolean =>
      targets.some((target) => target && (target.type === 'List' || fits(target.type)));
    const words = (): string[] =>
      section.emptyReason || section.section ? [] : narrativeOf(section);
    if (subject === 'allergies') {
      const isCoded = has((type) => type === 'AllergyIntolerance');
      return {
        statements: [],
        remarks: remark('allergy-narrative', isCoded ? [] : words(), false),
      };
    }
    if (!subject) return { statements: [], remarks: [] };

    const medications = targets.filter(
      (target): target is Located =>
        target?.type === 'Medication' &&
        (this.#loose.has(target) || target.container !== undefined),
    );
    for (const medication of medications) this.#onLists.add(medication);
    const missing = references.flatMap((reference, index) =>
      targets[index] ? [] : (asText(asObject(reference)?.display) ?? addressIn(reference) ?? []),
    );
    const isCoded = has((type) => type.startsWith('Medication'));
    const beyond = medications.length ? linesBeyond(words(), medications.map(nameOf)) : [];
    return {
      statements: medications.map((medication) => statementOf(medication, from)),
      remarks: [
        ...remark('medication-narrative', isCoded ? [] : words(), true),
        ...remark('unlisted', missing, true),
        ...remark('unlisted', beyond, false),
      ],
    };
  }
}

const HOLDERS = ['Medication', 'Composition', 'List', 'CarePlan'];

/** What each source holds. They are looked at together, as a reference may lead from one into another. */
export function findUnlisted(sources: readonly Source[]): Unlisted[] {
  const bySource = sources.map((source) => unpack([source]).resources);
  const all = bySource.flat();
  const finder = new UnlistedFinder(all.some(({ type }) => HOLDERS.includes(type)) ? all : []);
  const found = bySource.map((resources) => finder.inLists(resources));
  const loose = bySource.map((resources) => finder.looseIn(resources));
  // A notice for each file of a folder would bury those that matter, so the first file speaks for all.
  const [speaker, ...others] = loose.filter(({ length }) => length);
  const looseRemarks = remark(
    others.length ? 'loose-medications' : 'unlisted',
    loose.flat(),
    false,
  );
  return found.map(({ statements, remarks }, index) => ({
    statements,
    remarks: loose[index] === speaker ? [...remarks, ...looseRemarks] : remarks,
  }));
}
