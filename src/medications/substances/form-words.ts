// Words for how a medicine is made up, packed and measured. None says what it holds.
// Written as `spellingOf` gives them: lower case, with no accents or hyphens.

// prettier-ignore
export const SKIN_FORMS: readonly string[] = [
  'cream', 'crema', 'creme', 'gel', 'lotion', 'oint', 'ointment', 'pomada', 'pommade', 'salbe',
  'topical',
];

/** A digit before one of these is a count: "vitamin D 2 tablets". */
// prettier-ignore
export const COUNTED_FORMS: readonly string[] = [
  'cap', 'caplet', 'caplets', 'caps', 'capsula', 'capsulas', 'capsule', 'capsules', 'comprime',
  'comprimes', 'comprimido', 'comprimidos', 'cp', 'cpr', 'drop', 'drops', 'gelule', 'gelules',
  'gotas', 'goutte', 'gouttes', 'kapsel', 'kapseln', 'pill', 'pills', 'puff', 'puffs', 'sachet',
  'sachets', 'softgel', 'softgels', 'tab', 'tabl', 'tablet', 'tablets', 'tablette', 'tabletten',
  'tabs', 'tbl', 'times', 'tropfen',
];

/** Forms, routes, devices for taking them and packs. */
// prettier-ignore
export const FORMS: readonly string[] = [
  'a croquer', 'a diluer', 'a sucer', 'abuse deterrent', 'accuhaler', 'aer', 'aerosol',
  'aerosphere', 'amp', 'ampolla', 'ampollas', 'ampoule', 'ampoules', 'ampule', 'ampulle',
  'ampullen', 'applicator', 'augensalbe', 'augentropfen', 'auto injector', 'autohaler',
  'autoinjector', 'bag', 'beutel', 'blister', 'boite', 'bottle', 'box', 'brausetablette',
  'brausetabletten', 'breath actuated', 'breezhaler', 'buccal', 'bucodispersables', 'buv',
  'buvable', 'cartridge', 'cartridges', 'cfc', 'chew', 'chewable', 'chewing', 'coated', 'colirio',
  'collyre', 'con pelicula', 'concentrate', 'conventional', 'cutanee', 'cutaneous', 'dental',
  'disintegrating', 'diskus', 'disp', 'dispersible', 'dispositif', 'dosieraerosol', 'dpi',
  'dragees', 'dry', 'duras', 'each', 'ear', 'easyhaler', 'edulcore', 'edulcoree', 'efervescente',
  'efervescentes', 'efferv', 'effervescent', 'efg', 'elixir', 'ellipta', 'emulgel', 'emulsion',
  'enema', 'enrobe', 'enrobes', 'enteric', 'evohaler', 'eye', 'fertigpen', 'fertigspritze',
  'fertigspritzen', 'film', 'filmtabl', 'filmtablette', 'filmtabletten', 'fl', 'flac', 'flacon',
  'flas', 'flexhaler', 'flexpen', 'flextouch', 'foam', 'fta', 'gastro resistant', 'gastroresistant',
  'gastroresistante', 'gastrorresistentes', 'gelcap', 'gelcaps', 'geltabs', 'gelu', 'genuair',
  'granulado', 'granulat', 'granule', 'granules', 'gum', 'gummies', 'gummy', 'handihaler', 'hard',
  'hartkapsel', 'hartkapseln', 'hfa', 'im', 'implant', 'infusion', 'infusionslosung', 'inh',
  'inhalador', 'inhalant', 'inhalation', 'inhaled', 'inhaler', 'inhub', 'inj', 'injectable',
  'injection', 'injector', 'injektionslosung', 'injektionssuspension', 'innolet', 'insert',
  'intramuscular', 'intrauterine', 'intravenous', 'inyectable', 'iv', 'jarabe', 'jelly',
  'kautabletten', 'kit', 'kps', 'kwikpen', 'liq', 'liqui gels', 'liquid', 'liquid gels',
  'liquigels', 'losung', 'lozenge', 'lozenges', 'lsg', 'lyoc', 'lyophilisate', 'magensaftresistent',
  'magensaftresistente', 'masticables', 'mdi', 'melt', 'melts', 'metered', 'molle', 'mouthwash',
  'mups', 'nasal', 'nasenspray', 'nebule', 'nebules', 'nebuliser', 'nebulization', 'nebulizer',
  'nexthaler', 'odt', 'ophthalmic', 'oral', 'orale', 'orally', 'oro', 'orodispersible',
  'oromucosal', 'otic', 'ovule', 'pack', 'package', 'packet', 'packung', 'pak', 'parche', 'parches',
  'paste', 'patch', 'patches', 'pdr', 'pelicula', 'pellicule', 'pellicules', 'pen', 'penfill',
  'pens', 'perf', 'perfusion', 'pessaries', 'pessary', 'pflaster', 'pluma', 'po', 'polvo', 'poudre',
  'powder', 'pr', 'pre filled', 'precargada', 'prefilled', 'premix', 'prerempli', 'preremplie',
  'pressair', 'pressurised', 'pulver', 'pump', 'quadrisecable', 'rapihaler', 'rapimelt',
  'reconstituted', 'rectal', 'recubierto', 'recubiertos', 'redihaler', 'reditabs', 'respiclick',
  'respimat', 'respules', 'retardkapseln', 'retardtablette', 'retardtabletten', 'ring',
  'saccharine', 'saft', 'sc', 'schmelztabletten', 'schmerzgel', 'sec', 'secable', 'secables',
  'sensoready', 'seringue', 'shampoo', 'singleject', 'sirop', 'sirup', 'sl', 'sobre', 'sobres',
  'soft', 'sol', 'soln', 'solostar', 'soltab', 'soluble', 'solucion', 'solutab', 'solution',
  'solvant', 'solvent', 'spiromax', 'spray', 'sprinkle', 'sprinkles', 'srg', 'stylo',
  'subcutaneous', 'sublingual', 'supositorios', 'supp', 'suppositoire', 'suppositories',
  'suppository', 'sureclick', 'susp', 'suspension', 'syringe', 'syringes', 'syrup', 'system', 'tah',
  'transdermal', 'transdermique', 'tube', 'turbohaler', 'turbuhaler', 'twisthaler', 'uberzogene',
  'unidose', 'vaginal', 'velotab', 'vial', 'vials', 'voie', 'wafer', 'weichkapseln', 'zapfchen',
  'zum einnehmen', 'zydis',
];

// prettier-ignore
export const RELEASE_WORDS: readonly string[] = [
  'a liberation', 'akut', 'cd', 'controlled', 'cr', 'delayed', 'depot', 'dr', 'ec', 'er',
  'extended', 'immediate', 'ir', 'liberacion', 'liberation', 'lm', 'long acting', 'lp',
  'modificada', 'modified', 'modifiee', 'mr', 'prolongada', 'prolonged', 'prolongee', 'rapid',
  'release', 'ret', 'retard', 'slow', 'sr', 'sustained', 'xl', 'xr', 'xt', 'zok',
];

/** Words that say how strong a product is or whom it is for, and never add an ingredient. */
// prettier-ignore
export const QUALIFIERS: readonly string[] = [
  'adult', 'adulte', 'adultes', 'adultos', 'adults', 'analog', 'analogue', 'as', 'baby', 'bp',
  'brand', 'child', 'children', 'childrens', 'double strength', 'ds', 'elemental', 'enfant',
  'enfants', 'equivalent', 'erwachsene', 'extra strength', 'fort', 'forte', 'generic', 'humaine',
  'human', 'humana', 'inert ingredients', 'infant', 'infantil', 'infants', 'jr', 'junior', 'kids',
  'kinder', 'low dose', 'low strength', 'max strength', 'maximum strength', 'mite', 'n 1', 'n 2',
  'n 3', 'ninos', 'non drowsy', 'nourrisson', 'nourrissons', 'original', 'otc', 'paediatric',
  'pediatric', 'pediatrico', 'per', 'recombinant', 'regular strength', 'starter', 'sterile',
  'strength', 'u 100', 'u 200', 'u 300', 'u 500', 'usp',
];

/** Words that stand in for a name, or only surround one. */
// prettier-ignore
export const VAGUE_WORDS: readonly string[] = [
  'agent', 'agents', 'arzneimittel', 'class', 'clinical', 'compound medication', 'compounded',
  'containing', 'contenant', 'contiene', 'desconocido', 'drug', 'drugs', 'form', 'formula',
  'formulation', 'inconnu', 'investigational', 'magistrale', 'med', 'medicament', 'medicamento',
  'medicamentos', 'medicaments', 'medication', 'medications', 'medicinal', 'medicine', 'medicines',
  'medikament', 'medikamente', 'meds', 'misc', 'miscellaneous', 'only', 'other', 'precisely',
  'preparation', 'preparations', 'prescribed', 'prescription', 'product', 'products', 'rezeptur',
  'seulement', 'studienmedikation', 'study', 'substance', 'supplement', 'supplements', 'trial',
  'unbekannt', 'unknown', 'unnamed', 'unspecified',
];

/** Units of an amount of substance. */
// prettier-ignore
export const AMOUNT_UNITS: readonly string[] = [
  '%', 'e', 'i e', 'ie', 'international units', 'iu', 'mcg', 'meq', 'mg', 'microgram',
  'microgramme', 'microgrammes', 'microgramos', 'micrograms', 'mikrogramm', 'milligram',
  'milligramm', 'milligrams', 'mmol', 'mui', 'pour cent', 'u', 'u i', 'ug', 'ui', 'unidades',
  'unit', 'unite', 'unites', 'unites internationales', 'units', 'unt',
];

/** Units of what holds the substance. Grams are here, as they mostly weigh a cream. */
// prettier-ignore
export const OTHER_UNITS: readonly string[] = [
  'act', 'actuat', 'actuation', 'count', 'ct', 'day', 'days', 'dose', 'doses', 'dosis', 'g', 'gm',
  'gram', 'gramm', 'grams', 'h', 'heure', 'heures', 'hour', 'hours', 'hr', 'hrs', 'hub', 'kg', 'l',
  'milliliter', 'millilitre', 'ml', 'oz', 'pression', 'st', 'stk', 'stuck', 'x',
];
