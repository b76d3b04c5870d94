import type { Lexicon } from '../lexicon.ts';

const INTO = '[in|into|to|in to|by|per] [the]';

// prettier-ignore
export const body: Lexicon['body'] = {
  routes: {
    mouth: ['[given] by mouth', 'orally', '[by|via] [the] oral route'],
    tongue: ['(under|beneath) [the|your] tongue', 'sublingually', '[by] sublingual route', 'sub lingual'],
    cheek: ['inside the cheek', 'buccal', 'buccally', 'buc'],
    inhaled: [
      'inhaled', 'inh', '[by|via] [oral] inhalation [route]', 'into the lungs', 'respiratory tract',
    ],
    nose: ['(in|into) [the] nose', '[by] (nasal|intranasal) [route]', 'nasally', 'intranasally'],
    eye: ['(in|into) [the] eye', '[by] (ophthalmic|ocular) [route]'],
    ear: ['(in|into) [the] ear', '[by] (otic|auricular) [route]'],
    skin: ['(on|onto|to) [the] skin', 'topically', '[by] (topical|cutaneous) [route]', 'top'],
    throughSkin: ['through the skin', '[by] transdermal [route]', 'transdermally'],
    underSkin: [
      'under the skin', 'subcutaneously', '[by] (subcutaneous|sub cutaneous) [route|injection]',
      '(subq|sub q|sq|subcut)',
    ],
    intoSkin: ['[by] intradermal [route]', 'intradermally'],
    muscle: [
      '(in|into) (a|the) muscle', 'intramuscularly',
      '[by] (intramuscular|intra muscular) [route|injection]', 'im',
    ],
    vein: ['into a vein', 'intravenously', '[by] (intravenous|intra venous) [route]'],
    rectum: ['[into the|per] rectum', 'rectally', '[by] rectal [route]', 'pr'],
    vagina: ['into the vagina', 'vaginally', '[by] vaginal [route]', 'pv'],
  },
  looseRoutes: {
    inhaled: [
      '(in|using|with) [a|the] [small volume] (nebulizer|nebuliser)', 'nebulized', ', neb {closing}', 'nebulised',
      '(by|via) (nebulization|nebulizer|nebuliser|neb) [route]',
    ],
    skin: ['externally', 'external'],
    underSkin: ['into the skin'],
  },
  aroundRoutes: ['route', 'use', 'by', 'per', 'via', 'administration of treatment'],
  methods: {
    take: ['take'],
    swallow: ['swallow'],
    chew: ['chew'],
    apply: ['apply'],
    inject: ['inject'],
    insert: ['insert'],
    instil: ['instill', 'instil'],
    inhale: ['inhale'],
  },
  sidedOrgans: {
    left: [`${INTO} left (eye|ear|nostril)`, '{afterDrops} [in|into|to] os'],
    right: [`${INTO} right (eye|ear|nostril)`],
    both: [
      `${INTO} (each|both) (eye|eyes|ear|ears|nostril|nostrils|nare|nares) [route]`, 'per nostril',
      '[in|into|to] ou', '(eye|ear|nostril) both {closing}',
    ],
  },
  sides: {
    left: ['left'],
    right: ['right'],
    both: ['both', 'each', 'bilateral'],
  },
  sites: [
    'in', 'into', 'on', 'to', 'the', 'of', 'structure', 'entire', 'proper', 'upper', 'lower',
    'region', 'eye', 'eyelid', 'conjunctival sac', 'ear', 'ear canal', 'nostril', 'naris',
    'nasal cavity', 'arm', 'forearm', 'shoulder', 'elbow', 'wrist', 'hand', 'leg', 'thigh', 'hip',
    'knee', 'ankle', 'foot', 'heel',
  ],
};
