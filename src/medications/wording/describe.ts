/** An entry's name and reasons in the viewer's language. */
import {
  comparable,
  formatDate,
  lookUp,
  parseDate,
  unique,
  withoutRepeats,
  type FileProblem,
  type FileRemark,
  type Ingredient,
  type MedicationRecord,
  type Medicine,
  type Notice,
  type Product,
  type RecordText,
} from '../model/index.ts';
import { activeIngredients, ingredientStrength, productSystemOf } from '../substances/index.ts';
import { wordQuantity } from './amount.ts';
import type { MedicationCatalogue } from './catalogue.ts';

/** MedlinePlus Connect's names for the code systems that it knows. */
const LEARN_MORE_SYSTEMS = { RxNorm: '2.16.840.1.113883.6.88', NDC: '2.16.840.1.113883.6.69' };

/** The best of several names for the viewer. */
export function inLanguage(
  names: readonly RecordText[],
  { language, lists }: MedicationCatalogue,
): RecordText | undefined {
  const name = names.find((one) => one.language?.slice(0, 2) === language) ?? names[0];
  const translated = name?.fromProfile && lookUp(lists.productNames, name.text);
  return translated ? { text: translated, language } : name;
}

function ingredientText(
  { names, amount, per, strengthText }: Ingredient,
  catalogue: MedicationCatalogue,
  unnamed = catalogue.lists.unnamedIngredient,
): string {
  const name = inLanguage(names, catalogue)?.text ?? unnamed;
  if (amount?.value === undefined) return strengthText ? `${name} (${strengthText})` : name;
  const perItem =
    per?.value === undefined || (per.value === 1 && !per.unit && (per.code ?? '1') === '1');
  return `${name} ${wordQuantity(amount, catalogue)}${perItem ? '' : ` / ${wordQuantity(per, catalogue)}`}`;
}

/** More than a few would make a list of the name. They are in the details. */
const MOST_INGREDIENTS_NAMED = 3;

/** The number in "B12" is none. */
const holdsStrength = (name: string): boolean => /(?<![\p{L}\d])\d|\d ?(mg|g|%)/iu.test(name);

/** A bare brand, with the strength that its Medication gives. */
function withStrength(
  name: RecordText,
  product: Product,
  catalogue: MedicationCatalogue,
): RecordText {
  const ingredients = activeIngredients(product);
  const isMeasured =
    ingredients.length > 0 && ingredients.every(({ amount }) => amount?.value !== undefined);
  if (!isMeasured || ingredients.length > MOST_INGREDIENTS_NAMED || holdsStrength(name.text))
    return name;
  const wordOne = (one: Ingredient): string => {
    const own = inLanguage(one.names, catalogue)?.text ?? '';
    return holdsStrength(own)
      ? own
      : ingredientText({ ...one, per: ingredientStrength(one)?.per }, catalogue, '').trim();
  };
  const strengths = ingredients.map(wordOne).join(' + ');
  const repeatsName = comparable(strengths).startsWith(`${comparable(name.text)} `);
  return {
    ...name,
    text: repeatsName
      ? name.text + strengths.slice(name.text.length)
      : `${name.text} (${strengths})`,
  };
}

export function nameOf({ product }: MedicationRecord, catalogue: MedicationCatalogue): RecordText {
  const { names, ingredients, form, codings } = product;
  const name = inLanguage(names, catalogue);
  if (name) return withStrength(name, product, catalogue);
  if (ingredients.some((ingredient) => ingredient.names.length)) {
    const textOf = (parts: readonly Ingredient[]): string =>
      parts.map((one) => ingredientText(one, catalogue)).join(' + ');
    const own = textOf(ingredients.filter(({ restates }) => !restates));
    const again = textOf(ingredients.filter(({ restates }) => restates));
    const mixture = own && again ? `${own} (${again})` : `${own}${again}`;
    return { text: form ? `${mixture}, ${form.text}` : mixture };
  }
  const codes = codings
    .filter(({ code }) => code)
    .map((coding) => `${productSystemOf(coding) ?? catalogue.lists.code} ${coding.code}`);
  return { text: catalogue.lists.unnamed + (codes.length ? ` (${unique(codes).join(', ')})` : '') };
}

/** The names that the entry's other deciding records give it, such as a brand beside the substance. */
export function otherNamesOf(
  { lead, deciding }: Medicine,
  catalogue: MedicationCatalogue,
): RecordText[] {
  const named = deciding.filter(({ product }) => product.names.length);
  return withoutRepeats([lead, ...named].map((record) => nameOf(record, catalogue))).slice(1);
}

/** What the medicine is for. */
export function reasonsOf({ deciding }: Medicine, catalogue: MedicationCatalogue): RecordText[] {
  return withoutRepeats(
    deciding.flatMap(({ reasons }) =>
      reasons.flatMap((names) => inLanguage(names, catalogue) ?? []),
    ),
  );
}

/** MedlinePlus is in English and Spanish. */
export function learnMoreUrl({ lead }: Medicine, language = 'en'): string | undefined {
  for (const [system, oid] of Object.entries(LEARN_MORE_SYSTEMS)) {
    const code = lead.product.codings.find((coding) => productSystemOf(coding) === system)?.code;
    const query =
      code &&
      new URLSearchParams({ 'mainSearchCriteria.v.cs': oid, 'mainSearchCriteria.v.c': code });
    if (query && language === 'es') query.set('informationRecipient.languageCode.c', language);
    if (query) return `https://connect.medlineplus.gov/application?${query}`;
  }
  return undefined;
}

export function problemText(
  { file, line, cause, detail = '' }: FileProblem,
  { lists }: MedicationCatalogue,
): string {
  return `${line ? lists.lineOf(file, line) : file}: ${lists.problems[cause].replace('{}', () => detail)}`;
}

function remarkText(
  { cause, detail = '' }: FileRemark,
  { lists, locale }: MedicationCatalogue,
): string {
  const date = cause === 'earlier-visit' ? parseDate(detail) : undefined;
  return lists.remarks[cause].replace('{}', () => (date ? formatDate(date, locale) : detail));
}

export function noticeText(
  { cause, detail = '', problem, remark }: Notice,
  catalogue: MedicationCatalogue,
): string {
  if (cause === 'file-remark')
    return catalogue.dosage.labelled(detail, remark ? remarkText(remark, catalogue) : '');
  const more = problem ? problemText(problem, catalogue) : detail;
  return catalogue.lists.notices[cause] + (more ? ` (${more})` : '');
}

/** The providers or files that an entry's records come from. */
export function sourcesOf({ history, fills }: Medicine): string[] {
  return unique(
    [...history.map(({ record }) => record), ...fills].map(({ origin }) => origin.source),
  ).sort();
}
