/** What the table knows of substances, and which of them a text names. */
import { unique } from '../model/index.ts';
import { CodeIndex } from './code-index.ts';
import type { ClassEntry, SubstanceData, SubstanceEntry } from './data.ts';
import { statementsIn } from './denials.ts';
import { isNoMedicine, recognise, recogniseAtLeast, type Recognised } from './in-name.ts';
import { subjectOf, type WarningSubject } from './in-warning.ts';
import { settleMentions, withoutStrayWords } from './mentions.ts';
import { indexNames, type NameIndex } from './name-index.ts';
import { termsOf, type Term } from './terms.ts';
import { describesOtherAllergen, listsUnknownAllergen, namesOtherAllergen } from './allergens.ts';

export { plainName } from './plain-name.ts';
export type { Recognised, SubstanceData, WarningSubject };

const TRANSLATED = ['de', 'fr', 'es'] as const;

/** The name for a language tag such as "de" or "en-US". Other languages get English. */
function nameIn(entry: SubstanceEntry | undefined, language: string): string | undefined {
  const [primary, region] = language.toLowerCase().split('-');
  const translated = TRANSLATED.find((one) => one === primary);
  if (translated) return entry?.[translated];
  return (region === 'us' ? entry?.us : undefined) ?? entry?.en;
}

export interface NameReading {
  readonly exact: Recognised;
  /** As if its unknown words said nothing: "Durogesic Matrix" holds at least fentanyl. That is only for warnings. */
  readonly atLeast: Recognised;
  /** Those that stand in for a substance, as in a medicine that is called just "Insulin". */
  readonly classes: readonly string[];
  /** Test strips, needles and the like. */
  readonly isDevice: boolean;
}

export class SubstanceTable {
  readonly codes: CodeIndex;
  readonly #substances: ReadonlyMap<string, SubstanceEntry>;
  readonly #classes: ReadonlyMap<string, ClassEntry>;
  readonly #members = new Map<string, string[]>();
  readonly #names: NameIndex;

  constructor(data: SubstanceData) {
    this.#substances = new Map(Object.entries(data.substances));
    this.#classes = new Map(Object.entries(data.classes));
    this.#names = indexNames(data);
    this.codes = new CodeIndex(data.codes);
    for (const drugClass of this.#classes.keys()) this.#members.set(drugClass, []);
    for (const [key, { classes = [] }] of this.#substances) {
      for (const drugClass of classes) this.#members.get(drugClass)?.push(key);
    }
  }

  /** Reads the name of a product or an ingredient. With no substance it is never complete. */
  inName(text: string): Recognised {
    return recognise(this.#nameTermsOf(text));
  }

  readName(text: string): NameReading {
    const terms = this.#nameTermsOf(text);
    const exact = recognise(terms);
    const mayHoldMore = !exact.complete && terms.some(({ substances }) => substances.length);
    const isDevice = isNoMedicine(terms);
    const mayNameClass = !isDevice && terms.some(({ role }) => role === 'class');
    return {
      exact,
      atLeast: mayHoldMore ? recogniseAtLeast(terms) : exact,
      classes: mayNameClass ? this.inWarning(text).classes : [],
      isDevice,
    };
  }

  /** Whether a name has no brand and no unknown word, either of which may say more about the product. */
  isPlainGeneric(text: string): boolean {
    return this.#termsOf(text).every(({ role }) => role !== 'brand' && role !== 'unknown');
  }

  /** Reads the subject of an allergy or a prohibition, where "Penicillin" means the class. */
  inWarning(text: string): WarningSubject {
    const read = statementsIn(text, (part) => this.#termsOf(part)).map((terms) =>
      subjectOf(withoutStrayWords(terms), (drugClass) => this.membersOf(drugClass)),
    );
    const all = (field: keyof WarningSubject): string[] =>
      unique(read.flatMap((subject) => subject[field] ?? [])).sort();
    const [spared, mentioned] = [all('spared'), all('mentioned')];
    return {
      substances: all('substances'),
      classes: all('classes'),
      ...(spared.length > 0 && { spared }),
      ...(mentioned.length > 0 && { mentioned }),
    };
  }

  /** Whether an allergy's name is wholly one of a food, an animal or the like. */
  namesOtherAllergen(text: string): boolean {
    return namesOtherAllergen(this.#termsOf(text));
  }

  /** The same, but for what follows a dash or stands in brackets. */
  describesOtherAllergen(text: string): boolean {
    return describesOtherAllergen(text, (part) => this.#termsOf(part));
  }

  /** Whether an allergy's name lists something unknown beside a known medicine: "Penicillin, Zorbex". */
  listsUnknownAllergen(text: string): boolean {
    return listsUnknownAllergen(text, (part) => this.#termsOf(part));
  }

  /** The key under which it is compared with others: its own, or that of the vaguer substance that it is a kind of. */
  familyOf(substance: string): string {
    return this.#substances.get(substance)?.kindOf ?? substance;
  }

  /** The key under which an allergy or a prohibition knows it: omeprazole for esomeprazole. */
  parentOf(substance: string): string {
    return this.#substances.get(substance)?.formOf ?? substance;
  }

  membersOf(drugClass: string): readonly string[] {
    return this.#members.get(drugClass) ?? [];
  }

  classesOf(substance: string): readonly string[] {
    return this.#substances.get(substance)?.classes ?? [];
  }

  /** Whether taking it every day is nearly always an error. */
  isWeekly(substance: string): boolean {
    return this.#substances.get(substance)?.weekly === true;
  }

  /** Whether two products can share it as a minor part without a pharmacist caring. */
  isCommonplace(substance: string): boolean {
    return this.#substances.get(substance)?.commonplace === true;
  }

  /** Without any electrolyte or vitamin that stands beside another substance. */
  mainOf(substances: readonly string[]): readonly string[] {
    const main = substances.filter((one) => !this.isCommonplace(one));
    return main.length ? main : substances;
  }

  substanceName(substance: string, language: string): string {
    const name = nameIn(this.#substances.get(substance), language);
    if (name !== undefined) return name;
    // German nouns take a capital, also where the table leaves them out for equalling the key.
    const isGerman = language.toLowerCase().split('-')[0] === 'de';
    return isGerman ? substance.charAt(0).toUpperCase() + substance.slice(1) : substance;
  }

  className(drugClass: string, language: string): string {
    return nameIn(this.#classes.get(drugClass), language) ?? drugClass;
  }

  /** In a product's name, the class of a substance that is named too adds nothing: "Lantus insulin". */
  #nameTermsOf(text: string): Term[] {
    const terms = this.#termsOf(text);
    const isExplained = ({ role, drugClass = '' }: Term): boolean =>
      role === 'class' &&
      terms.some(({ substances }) =>
        substances.some((one) => this.classesOf(one).includes(drugClass)),
      );
    return terms.map((term) => (isExplained(term) ? { ...term, role: 'filler' } : term));
  }

  #termsOf(text: string): Term[] {
    return settleMentions(termsOf(text, this.#names), (key) => this.isCommonplace(key));
  }
}
