import type { Lexicon } from '../lexicon.ts';

const THE = '[el|la|los|las]';

// prettier-ignore
export const body: Lexicon['body'] = {
  routes: {
    mouth: ['[por] vía oral', 'por [la] boca', 'vo', 'oralmente'],
    tongue: ['(debajo de|bajo) la lengua', '[por] vía sublingual'],
    cheek: ['en el interior de la mejilla'],
    inhaled: ['[[por] vía] (inhalatoria|inhalada)', 'por inhalación', '(inhalado|inhalada)'],
    nose: ['(en|por) la nariz', '[por] vía nasal'],
    eye: ['en el ojo', '[[por] vía] oftálmica'],
    ear: ['en el oído', '[[por] vía] ótica'],
    skin: ['(en|sobre) la piel', '[[por] vía] (tópica|cutánea)'],
    throughSkin: ['a través de la piel', '[[por] vía] transdérmica'],
    underSkin: ['(debajo de|bajo) la piel', '[[por] vía] (subcutánea|subcutáneo)'],
    intoSkin: ['[[por] vía] intradérmica'],
    muscle: ['en (un|el) músculo', '[[por] vía] intramuscular'],
    vein: ['en (una|la) vena', '[[por] vía] intravenosa'],
    rectum: ['(en|por) el recto', '[por] vía rectal'],
    vagina: ['en la vagina', '[por] vía vaginal'],
  },
  looseRoutes: {},
  aroundRoutes: ['por', 'vía'],
  methods: {
    take: ['tomar'],
    swallow: ['tragar'],
    chew: ['masticar'],
    apply: ['aplicar'],
    inject: ['inyectar'],
    insert: ['introducir'],
    instil: ['instilar'],
    inhale: ['inhalar'],
  },
  sidedOrgans: {
    left: [`[en] ${THE} (ojo|oído|fosa nasal) (izquierdo|izquierda)`],
    right: [`[en] ${THE} (ojo|oído|fosa nasal) (derecho|derecha)`],
    both: ['en (cada (ojo|oído|fosa nasal)|ambos (ojos|oídos))'],
  },
  sides: {
    left: ['izquierdo', 'izquierda'],
    right: ['derecho', 'derecha'],
    both: ['ambos', 'ambas', 'cada'],
  },
  sites: [
    'en', 'el', 'la', 'ojo', 'párpado', 'oído', 'fosa nasal', 'brazo', 'antebrazo', 'hombro',
    'codo', 'muñeca', 'mano', 'pierna', 'muslo', 'cadera', 'rodilla', 'tobillo', 'pie', 'talón',
  ],
};
