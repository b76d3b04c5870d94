/** The codes that identify a product. */
import type { Coding } from '../model/index.ts';

interface ProductSystem {
  readonly name: string;
  readonly url: RegExp;
  /** What its codes look like. Anything else is a placeholder, such as "RXCUI". */
  readonly format: RegExp;
  /** It names a maker's pack, so two of its codes may well be one medicine. */
  readonly pack?: true;
}

/** ATC is not among them: it names a substance or a class. */
const PRODUCT_SYSTEMS: readonly ProductSystem[] = [
  { name: 'RxNorm', url: /rxnorm|\b2\.16\.840\.1\.113883\.6\.88$/i, format: /^[1-9]\d{0,7}$/ },
  {
    name: 'SNOMED CT',
    url: /snomed\.info\/sct|\b2\.16\.840\.1\.113883\.6\.96$/,
    format: /^[1-9]\d{5,17}$/,
  },
  { name: 'dm+d', url: /dmd\.nhs\.uk/, format: /^[1-9]\d{5,17}$/ },
  {
    name: 'NDC',
    url: /\/ndc$|\b2\.16\.840\.1\.113883\.6\.69$/,
    format: /^(\d{9,12}|\d{4,6}-\d{3,4}(-\d\d?)?)$/,
    pack: true,
  },
  { name: 'PZN', url: /\/pzn$|\b1\.2\.276\.0\.76\.4\.6$/, format: /^\d{7,8}$/, pack: true },
  { name: 'CIP', url: /[/_-]cip(-?13)?$/i, format: /^(\d{7}|\d{13})$/, pack: true },
  { name: 'UCD', url: /[/_-]ucd(-?13)?$/i, format: /^(\d{7}|\d{13})$/ },
  {
    name: 'GTIN',
    url: /gs1\.org\/gtin|\b2\.51\.1\.1$|\b1\.3\.160$/,
    format: /^(\d{8}|\d{12,14})$/,
    pack: true,
  },
];

/** Well formed, and yet only there to fill a field. */
const FILLER = /^([0-]+|[9-]{5,})$/;
const ATC_SYSTEM = /\batc\b|2\.16\.840\.1\.113883\.6\.73$/i;
/** The seven characters that name one substance. */
const ATC_SUBSTANCE = /^[A-Z]\d\d[A-Z]{2}\d\d$/;
/** Any of its five levels, from "J" to "J01CA04". */
const ATC_LEVEL = /^[A-Z](\d\d([A-Z]([A-Z](\d\d)?)?)?)?$/;
const ATC_LENGTHS = [1, 3, 4, 5, 7];
const NDC_PART_LENGTHS = [5, 4, 2];

export interface ProductCode {
  readonly system: string;
  readonly code: string;
  readonly pack: boolean;
}

const systemOf = ({ system = '' }: Coding): ProductSystem | undefined =>
  PRODUCT_SYSTEMS.find(({ url }) => url.test(system));

export function productSystemOf(coding: Coding): string | undefined {
  return systemOf(coding)?.name;
}

/** An NDC has hyphens and a short part in print, and a PZN had seven digits before it had eight. */
function plainCode(system: string, code: string): string {
  if (system === 'PZN') return code.padStart(8, '0');
  if (system !== 'NDC' || !code.includes('-')) return code;
  return code
    .split('-')
    .map((part, index) => part.padStart(NDC_PART_LENGTHS[index] ?? 0, '0'))
    .join('');
}

/** Undefined for a code that is no evidence. */
export function productCodeOf(coding: Coding): ProductCode | undefined {
  const { code = '' } = coding;
  const system = systemOf(coding);
  if (!system?.format.test(code) || FILLER.test(code)) return undefined;
  return { system: system.name, code: plainCode(system.name, code), pack: system.pack === true };
}

export function atcCodeOf({ system = '', code = '' }: Coding): string | undefined {
  return ATC_SYSTEM.test(system) && ATC_SUBSTANCE.test(code) ? code : undefined;
}

/** A code of any level, as an allergy or a prohibition may name a whole group. */
export function atcGroupOf({ system = '', code = '' }: Coding): string | undefined {
  return ATC_SYSTEM.test(system) && ATC_LEVEL.test(code) ? code : undefined;
}

/** The code itself, and each group above it. */
export function atcLevelsOf(code: string): string[] {
  return ATC_LENGTHS.filter((length) => length <= code.length).map((end) => code.slice(0, end));
}

/** Equal for one code of one system, a local one too. Undefined for a code that is no evidence. */
export function codeKeyOf(coding: Coding): string | undefined {
  const { system, code = '' } = coding;
  const atc = atcGroupOf(coding);
  if (atc) return `ATC ${atc}`;
  if (systemOf(coding)) {
    const known = productCodeOf(coding);
    return known && `${known.system} ${known.code}`;
  }
  return system && /\d/.test(code) && !FILLER.test(code) ? `${system} ${code}` : undefined;
}
