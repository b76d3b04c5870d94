import { lookUp, type Ingredient, type Quantity } from '../model/index.ts';

const NUMBER = String.raw`(?:[1-9]\d{0,2}(?:[., ]000)+(?!\d)|\d*[.,]\d+|\d+)`;
const UNIT = String.raw`(?:mcg|[µμunm]?g|(?:mi[ck]ro|milli|nano)?gram\p{L}*|m?l|%|meq|mmol|i\.?[ue]\.?|u\.?i\.?|u|e|unit\p{L}*|einheit\p{L}*)(?!\p{L})`;
/** "10 mg", "5/325 mg", "250 mg/5 mL". */
const STRENGTH = new RegExp(
  String.raw`(${NUMBER}(?: ?[/-] ?${NUMBER}){0,5}) ?(?:(${UNIT})(?: ?/ ?(${NUMBER})? ?(ml|l|g)(?!\p{L}))?)?`,
  'gu',
);

const MILLIGRAMS: Readonly<Record<string, number>> = { g: 1e3, mg: 1, ug: 1e-3, ng: 1e-6 };

function numberIn(text: string): number {
  return Number(
    /^[1-9]\d{0,2}([., ]000)+$/.test(text) ? text.replace(/\D/g, '') : text.replace(',', '.'),
  );
}

function commonUnit(word: string): string {
  const mass = word
    .replace(/^(mc|[µμ]|mi[ck]ro)/, 'u')
    .replace(/^(.)(illi|ano)/, '$1')
    .replace(/gram.*/, 'g');
  return /^(i\.?[ue]|u\.?i|[ue]$|unit|einheit)/.test(word) ? 'u' : mass;
}

/**
 * The strengths in a lower-case name, in a form that is equal for "0.5 g" and "500MG". Beside a strength, a number
 * without a unit is a pack size or the hours of release, unless it is an insulin's "70/30" or "U-500".
 */
export function strengthsIn(name: string): string {
  const found = [...name.matchAll(STRENGTH)];
  const hasUnit = found.some(([, , unit]) => unit);
  return found
    .filter(
      ({ 1: numbers, 2: unit, index }) =>
        !hasUnit ||
        unit ||
        numbers?.includes('/') ||
        /\bu-?$/.test(name.slice(Math.max(index - 3, 0), index)),
    )
    .flatMap(([, numbers = '', word = 'mg', divisor = '1', per = '']) => {
      const unit = commonUnit(word);
      const factor = lookUp(MILLIGRAMS, unit);
      return numbers.split(/ ?[/-] ?/).map((number) => {
        const value = (numberIn(number) * (factor ?? 1)) / numberIn(divisor);
        return `${Number(value.toPrecision(6))}${factor ? 'mg' : unit}/${per}`;
      });
    })
    .sort()
    .join();
}

function spelled(quantity: Quantity | undefined): string {
  return `${quantity?.value ?? ''} ${(quantity?.code ?? quantity?.unit ?? '').replace(/[[\]]/g, '')}`;
}

/** In the same form as `strengthsIn`. */
export function strengthsOf(ingredients: readonly Ingredient[]): string {
  const measured = ingredients.filter(({ amount }) => amount?.value !== undefined);
  return measured
    .map(({ amount, per }) => {
      const divisor = /^\S* (ml|l|g)$/i.test(spelled(per)) ? `/${spelled(per)}` : '';
      return strengthsIn((spelled(amount) + divisor).toLowerCase());
    })
    .sort()
    .join();
}
