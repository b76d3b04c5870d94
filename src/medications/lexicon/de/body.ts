import type { Lexicon } from '../lexicon.ts';

const INTO = '[in|ins|in das|in die]';

// prettier-ignore
export const body: Lexicon['body'] = {
  routes: {
    mouth: ['zum einnehmen', '(peroral|orale)'],
    tongue: ['unter (die|der) zunge', 'sublinguale'],
    cheek: ['in die wangentasche', '(bukkal|buccale)'],
    inhaled: ['zum inhalieren', '(inhalativ|inhalative)'],
    nose: ['in die nase', '(nasal|nasale|intranasale)'],
    eye: ['ins auge'],
    ear: ['ins ohr'],
    skin: ['auf die haut', '(kutan|kutane)'],
    throughSkin: ['über die haut', '(transdermal|transdermale)'],
    underSkin: ['unter die haut', '(subkutan|subkutane|subcutan)'],
    intoSkin: ['(intradermal|intradermale)'],
    muscle: ['in (einen|den) muskel', '(intramuskulär|intramuskuläre)'],
    vein: ['in eine vene', '(intravenös|intravenöse)'],
    rectum: ['in den after', '(rektal|rektale)'],
    vagina: ['in die scheide', '(vaginal|vaginale)'],
  },
  looseRoutes: {
    skin: ['äußerlich'],
  },
  aroundRoutes: ['anwendung'],
  methods: {
    take: ['einnehmen'],
    swallow: ['schlucken'],
    chew: ['kauen'],
    apply: ['auftragen'],
    inject: ['spritzen', 'injizieren'],
    insert: ['einführen'],
    instil: ['träufeln', 'eintropfen'],
    inhale: ['inhalieren'],
  },
  sidedOrgans: {
    left: [`${INTO} (linke|linkes) (auge|ohr|nasenloch)`],
    right: [`${INTO} (rechte|rechtes) (auge|ohr|nasenloch)`],
    both: [
      '[in] (beide (augen|ohren|nasenlöcher)|(jedes|pro|je) (auge|ohr|nasenloch))',
      'beidseits',
    ],
  },
  sides: {
    left: ['links', 'linke', 'linken', 'linker', 'linkes'],
    right: ['rechts', 'rechte', 'rechten', 'rechter', 'rechtes'],
    both: ['beide', 'beiden', 'beidseits', 'beidseitig'],
  },
  sites: [
    'in', 'ins', 'im', 'am', 'auf', 'das', 'der', 'die', 'dem', 'den', 'auge', 'augenlid',
    'bindehautsack', 'ohr', 'gehörgang', 'nasenloch', 'arm', 'oberarm', 'unterarm', 'schulter',
    'ellenbogen', 'handgelenk', 'hand', 'bein', 'oberschenkel', 'hüfte', 'knie', 'knöchel', 'fuß',
    'ferse',
  ],
};
