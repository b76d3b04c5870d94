/** An entry's name and reasons in the viewer's language. */
import { productSystemOf } from '../lists/index.ts';
import {
  withoutRepeats,
  lookUp,
  unique,
  type FileProblem,
  type Ingredient,
  type MedicationRecord,
  type Medicine,
  type Notice,
  type RecordText,
} from '../model/index.ts';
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
): string {
  const name = inLanguage(names, catalogue)?.text ?? catalogue.lists.unnamedIngredient;
  if (amount?.value === undefined) return strengthText ? `${name} (${strengthText})` : name;
  const perItem =
    per?.value === undefined || (per.value === 1 && !per.unit && (per.code ?? '1') === '1');
  return `${name} ${wordQuantity(amount, catalogue)}${perItem ? '' : ` / ${wordQuantity(per, catalogue)}`}`;
}

export function nameOf({ product }: MedicationRecord, catalogue: MedicationCatalogue): RecordText {
  const { names, ingredients, form, codings } = product;
  const name = inLanguage(names, catalogue);
  if (name) return name;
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

export function learnMoreUrl({ lead }: Medicine): string | undefined {
  for (const [system, oid] of Object.entries(LEARN_MORE_SYSTEMS)) {
    const code = lead.product.codings.find((coding) => productSystemOf(coding) === system)?.code;
    const query =
      code &&
      new URLSearchParams({ 'mainSearchCriteria.v.cs': oid, 'mainSearchCriteria.v.c': code });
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

export function noticeText(
  { cause, detail, problem }: Notice,
  catalogue: MedicationCatalogue,
): string {
  const more = problem ? problemText(problem, catalogue) : detail;
  return catalogue.lists.notices[cause] + (more ? ` (${more})` : '');
}
