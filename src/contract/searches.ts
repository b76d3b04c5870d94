/** The fields of a registration that turn a search on. */
export type Switch = 'allergies' | 'dispenses';

export type Switches = Readonly<Partial<Record<Switch, boolean | undefined>>>;

interface Search {
  /** Without one, the type is always searched. The lists are made of those. */
  readonly enabledBy?: Switch;
  /** Its records name a Medication, which `_include` can bring along. */
  readonly namesMedication: boolean;
  /** A server may lack it without anything being wrong. A 404 for requests has hidden real prescriptions. */
  readonly mayBeAbsent: boolean;
}

const TABLE = {
  MedicationRequest: { namesMedication: true, mayBeAbsent: false },
  MedicationStatement: { namesMedication: true, mayBeAbsent: true },
  MedicationDispense: { enabledBy: 'dispenses', namesMedication: true, mayBeAbsent: true },
  AllergyIntolerance: { enabledBy: 'allergies', namesMedication: false, mayBeAbsent: true },
} satisfies Record<string, Search>;

export type SearchedType = keyof typeof TABLE;

/** The types that are searched by patient. Routes, scopes, guards and the page's loading follow from this table. */
export const SEARCHES: Readonly<Record<SearchedType, Search>> = TABLE;

export const SEARCHED_TYPES = Object.keys(TABLE) as readonly SearchedType[];

/** The types that a registration, or a connection under it, searches. */
export function typesSearched(switches: Switches): SearchedType[] {
  return SEARCHED_TYPES.filter((type) => {
    const { enabledBy } = SEARCHES[type];
    return !enabledBy || switches[enabledBy];
  });
}

/** The types whose records make the entries of the lists. */
export const LISTED_TYPES: readonly SearchedType[] = typesSearched({});
