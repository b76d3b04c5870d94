/** The files in `profiles/`, whole. docs/profiles.md describes them for authors. */
import type { Guide } from '../guides/index.ts';
import { lookUp } from '../model/index.ts';
import type { LabelledCatalogue } from '../wording/index.ts';

/** A key in every language's `profiles` folder. */
export type Label = string;

export type FhirVersion = 'stu3' | 'r4' | 'r5-ballot' | 'r5';

/** The order in which a patient reads the details. */
export const SECTIONS = [
  'reason',
  'advice',
  'people',
  'dates',
  'supply',
  'product',
  'record',
] as const;

/** How to find some values and put them into words. */
export interface Field {
  /** FHIRPath. */
  readonly path: string;
  /** A format, or one of the `kinds`. Without it, the value is a concept or a reference, and is named. */
  readonly as?: string;
  /** One of the `words` tables, which is tried first. */
  readonly words?: string;
  /** Words around the value, which stands at `{0}`. */
  readonly phrase?: Label;
  /** What to say of a value that is there but cannot be named. */
  readonly otherwise?: Label;
  /** Remarks for the brackets after the value. Their paths start where `path` does. */
  readonly with?: readonly Field[];
}

export interface DetailField extends Field {
  readonly section: (typeof SECTIONS)[number];
  readonly label: Label;
  /**
   * Names of elements or extensions, or fixed values. `path` is evaluated only where one of them occurs, as most
   * details are absent from most records. Without it, `path` is always evaluated.
   */
  readonly needs?: readonly string[];
  /** Where `path` starts: by default the record; `product` is both it and its Medication. */
  readonly on?: 'record' | 'medication' | 'product' | 'action';
}

export interface WordTable {
  /** A regular expression for the code systems in which the codes mean this. */
  readonly system?: string;
  readonly codes: Readonly<Record<string, Label>>;
}

/** What must hold of each element at `at`, or of the element that the rule's set is about. Paths are FHIRPath. */
export interface Rule {
  /** A profile's rule takes the place of FHIR's own with the same id. */
  readonly id?: string;
  readonly severity?: 'warning';
  readonly at?: readonly string[];
  readonly requires?: readonly string[];
  readonly forbids?: readonly string[];
  readonly single?: readonly string[];
  readonly codes?: readonly string[];
  readonly system?: readonly string[];
  /** The resource types that a reference may point to. */
  readonly targets?: readonly string[];
  /** An invariant, and what to say when it is false. */
  readonly test?: string;
  readonly says?: Label;
}

export interface RuleSet {
  /** It applies to resources that are checked against one of these profiles… */
  readonly profiles?: readonly string[];
  /** …or else to every resource of these types. */
  readonly types?: readonly string[];
  readonly versions?: readonly FhirVersion[];
  /** Where its rules start, if not at the resource. */
  readonly within?: readonly string[];
  readonly rules: readonly Rule[];
}

export interface Profile {
  /** Its folder's name. */
  readonly name: string;
  readonly title: string;
  readonly reading: Guide;
  readonly version?: FhirVersion;
  /** The guide's StructureDefinitions, by name under `reading.bases`, with the type of resource that each is for. */
  readonly profiles?: Readonly<Record<string, string>>;
  /** Those of `profiles` that apply to a resource that does not claim one. */
  readonly defaults?: readonly string[];
  /** FHIRPath that finds the guide's marks in a resource without `meta.profile`. */
  readonly recognise?: string;
  readonly details?: readonly DetailField[];
  /** How to word a kind of element or resource: the first field that finds something. */
  readonly kinds?: Readonly<Record<string, readonly Field[]>>;
  readonly words?: Readonly<Record<string, WordTable>>;
  readonly rules?: readonly RuleSet[];
}

interface BaseProfile extends Profile {
  /** FHIRPath that is true of a resource with the shape of that version, tried in order. R4 is what remains. */
  readonly versions: Readonly<Partial<Record<FhirVersion, string>>>;
}

const FILES = import.meta.glob<Omit<Profile, 'name' | 'reading'>>(
  '../../../profiles/*/profile.json',
  { eager: true, import: 'default' },
);
const GUIDES = import.meta.glob<Guide>('../../../profiles/*/reading.json', {
  eager: true,
  import: 'default',
});

const LOADED = Object.entries(FILES).map(([path, file]): Profile => ({
  ...file,
  name: path.split('/').at(-2) ?? '',
  reading: GUIDES[path.replace('profile.json', 'reading.json')] ?? {},
}));

/** What FHIR itself gives every record. */
export const BASE = LOADED.find(({ name }) => name === 'fhir') as BaseProfile;

/** The base comes last, so that a guide has the first word on an element. */
export const PROFILES: readonly Profile[] = [...LOADED.filter((profile) => profile !== BASE), BASE];

/** Fills `{0}`, `{1}` and so on with the values. No other language ever stands in for a missing label. */
export function say(
  label: Label,
  { labels, language }: LabelledCatalogue,
  ...values: string[]
): string {
  const words = lookUp(labels, label);
  if (words === undefined)
    throw new RangeError(`The language "${language}" has no label "${label}".`);
  return words.replace(/\{(\d)\}/g, (_, index: string) => values[Number(index)] ?? '');
}
