import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const body: Lexicon['body'] = {
  routes: {
    mouth: ['[[par] voie] orale', 'par la bouche', 'à avaler'],
    tongue: ['sous la langue', '[[par] voie] sublinguale'],
    cheek: ["à l'intérieur de la joue"],
    inhaled: ['en inhalation', '[[par] voie] (inhalé|inhalée)'],
    nose: ['dans le nez', '[[par] voie] nasale'],
    eye: ["dans l'œil", '[[par] voie] ophtalmique'],
    ear: ["dans l'oreille", '[[par] voie] auriculaire'],
    skin: ['sur la peau', '[[par] voie] (cutané|cutanée)'],
    throughSkin: ['à travers la peau', '[[par] voie] transdermique'],
    underSkin: ['sous la peau', '[en|[par] voie] (sous-cutanée|sous-cutané|sc)'],
    intoSkin: ['[en|[par] voie] intradermique'],
    muscle: ['dans un muscle', '[en|[par] voie] intramusculaire'],
    vein: ['dans une veine', '[en|[par] voie] intraveineuse'],
    rectum: ['dans le rectum', '[[par] voie] rectale'],
    vagina: ['dans le vagin', '[[par] voie] vaginale'],
  },
  looseRoutes: {},
  aroundRoutes: ['par', 'voie'],
  methods: {
    take: ['prendre'],
    swallow: ['avaler'],
    chew: ['croquer'],
    apply: ['appliquer'],
    inject: ['injecter'],
    insert: ['introduire'],
    instil: ['instiller'],
    inhale: ['inhaler'],
  },
  sidedOrgans: {
    left: ["[dans] [l'|la] (œil|oreille|narine) gauche"],
    right: ["[dans] [l'|la] (œil|oreille|narine) (droit|droite)"],
    both: ['dans (chaque (œil|oreille|narine)|les deux (yeux|oreilles|narines))', 'par narine'],
  },
  sides: {
    left: ['gauche'],
    right: ['droit', 'droite'],
    both: ['les deux', 'chaque'],
  },
  sites: [
    'dans', 'sur', 'le', 'la', 'l', 'œil', 'paupière', 'oreille', 'narine', 'bras', 'avant-bras',
    'épaule', 'coude', 'poignet', 'main', 'jambe', 'cuisse', 'hanche', 'genou', 'cheville', 'pied',
    'talon',
  ],
};
