// Words for the salt, ester or hydrate of a substance, which leave it the same substance.
// Written as `spellingOf` gives them: lower case, with no accents or hyphens.

/** In English and French. The German and Spanish ones are derived: sulfate, Sulfat, sulfato. */
// prettier-ignore
export const ANIONS: readonly string[] = [
  'aceponate', 'acetate', 'adipate', 'aspartate', 'benzoate', 'besilate', 'besylate', 'bicarbonate',
  'bisglycinate', 'bisulfate', 'bitartrate', 'bromhydrate', 'butyrate', 'camsylate', 'caproate',
  'carbonate', 'chlorhydrate', 'citrate', 'cypionate', 'decanoate', 'diacetate', 'dichlorhydrate',
  'digluconate', 'dihydrate', 'dimesilate', 'dimesylate', 'diphosphate', 'dipropionate', 'embonate',
  'enantate', 'enanthate', 'erbumate', 'estolate', 'etabonate', 'etexilate', 'ethylsuccinate',
  'fumarate', 'furoate', 'gluconate', 'glycinate', 'hemifumarate', 'hemihydrate',
  'hemipentahydrate', 'hemisuccinate', 'hemitartrate', 'heptahydrate', 'hexahydrate', 'hippurate',
  'hyclate', 'hydrate', 'hydrogenosulfate', 'hydrogenotartrate', 'hydrogensulfate',
  'hydrogentartrate', 'lactate', 'lactobionate', 'lysinate', 'malate', 'maleate', 'mesilate',
  'mesylate', 'metasulfobenzoate', 'methanesulfonate', 'metilsulfate', 'monohydrate', 'napsylate',
  'nitrate', 'orotate', 'oxalate', 'palmitate', 'pamoate', 'pentahydrate', 'phosphate', 'pidolate',
  'pivalate', 'propionate', 'resinate', 'saccharate', 'sesquihydrate', 'stearate', 'succinate',
  'sulfate', 'sulphate', 'tartrate', 'tetrahydrate', 'tosilate', 'tosylate', 'trifenatate',
  'trihydrate', 'undecanoate', 'valerate', 'xinafoate',
];

// prettier-ignore
export const OTHER_SALT_WORDS: readonly string[] = [
  'acetonid', 'acetonida', 'acetonide', 'acetonido', 'acid', 'acide', 'acido', 'alafenamid',
  'alafenamida', 'alafenamide', 'anhidro', 'anhydre', 'anhydrous', 'axetil', 'axetilo', 'base',
  'benzathin', 'benzathine', 'benzatina', 'bromid', 'bromide', 'bromure', 'bromuro', 'calcica',
  'calcico', 'calcique', 'chlorid', 'chloride', 'chlorure', 'cilexetil', 'cilexetilo',
  'clorhidrato', 'cloruro', 'diethylamin', 'diethylamine', 'dietilamina', 'dihidrato', 'dihydratee',
  'dihydrochlorid', 'dihydrochloride', 'dikalium', 'dinatrium', 'dipotasico', 'dipotassique',
  'dipotassium', 'disodique', 'disodium', 'disoproxil', 'disoproxilo', 'epolamine', 'erbumin',
  'erbumina', 'erbumine', 'fosfato', 'free base', 'hbr', 'hcl', 'hiclato', 'hidrobromuro',
  'hidrocloruro', 'hydrobromid', 'hydrobromide', 'hydrochlorid', 'hydrochloride', 'hydrogen',
  'lisina', 'lysin', 'lysine', 'macrocrystal', 'macrocrystalline', 'macrocrystals', 'magnesico',
  'magnesien', 'magnesique', 'medoxomil', 'medoxomilo', 'meglumine', 'micronise', 'micronised',
  'micronisee', 'micronized', 'mofetil', 'mofetilo', 'monohidrato', 'monohydratee', 'monosodique',
  'monosodium', 'natrium', 'olamin', 'olamine', 'pegol', 'polistirex', 'pot', 'potasica',
  'potasico', 'potassique', 'propanediol', 'proxetil', 'semisodium', 'sod', 'sodica', 'sodico',
  'sodio', 'sodique', 'sodium', 'succ', 'tart', 'tert butylamine', 'trihidrato', 'trihydratee',
  'trometamol', 'tromethamine', 'wasserfrei',
];

/** Substances when they stand alone, but only a salt beside another: "losartan potassium". */
// prettier-ignore
export const MINERALS: readonly string[] = [
  'arginin', 'arginina', 'arginine', 'calcio', 'calcium', 'eisen', 'fer', 'hierro', 'iron',
  'kalium', 'l arginine', 'magnesio', 'magnesium', 'potasio', 'potassium', 'zinc', 'zink',
];
