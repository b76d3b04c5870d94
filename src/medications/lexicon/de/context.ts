import type { Lexicon } from '../lexicon.ts';

/** They do not come and go, so "bei" before one gives a purpose and sets no condition. */
// prettier-ignore
export const LASTING_ILLNESSES = [
  'bluthochdruck', '[arterieller] hypertonie', 'herzschwäche', 'herzinsuffizienz', 'khk', 'copd',
  'diabetes [mellitus]', 'hypothyreose', 'hypercholesterinämie', 'depression', 'epilepsie',
  'osteoporose',
];

// prettier-ignore
export const context: Lexicon['context'] = {
  symptoms: [
    '(starken|starke|akuten)', 'schmerz', 'schmerzen', 'kopfschmerzen', 'gliederschmerzen',
    'migräne', 'fieber', 'übelkeit', 'erbrechen', 'husten', 'atemnot', 'luftnot', 'unruhe', 'angst',
    'schlaflosigkeit', 'schlafstörungen', 'juckreiz', 'krämpfen', 'verstopfung', 'durchfall',
    'sodbrennen', 'schwindel',
  ],
  illnesses: [
    ...LASTING_ILLNESSES, '(hohen|hoher)', 'blutdruck', 'blutdrucks', 'cholesterin', 'herz',
    'vorhofflimmern', 'blutverdünnung', 'thrombose', 'blutzucker', 'schilddrüse', 'asthma',
    'infektion', 'entzündung', 'magen', 'magenschutz', 'rheuma', 'gicht',
  ],
  aroundIllnesses: ['allergie', '(chronische|chronischer)'],
  illnessEndings: ['itis', 'ämie', 'algie', 'pathie'],
  purposeOpeners: ['gegen', 'wegen', 'für'],
  purposeLinks: ['und', 'oder'],
  warningWords: {
    stop: [
      'absetz*', 'abgesetz*', 'setzen', 'stopp*', 'gestop*', 'beend*', 'abbrech*', 'abgebroch*',
      'paus*', 'einnahmepause', 'therapiepause', 'aussetz*', 'ausgesetz*', 'auslass*', 'weglass*',
      'unterbr*', 'nicht [mehr] (einnehmen|nehmen|anwenden|geben|eingenommen|genommen)',
      'nicht mehr', 'ändern', 'änderung*', 'dosisänderung*', 'geänder*', 'umstell*', 'umgestell*',
      'wechsel*', 'ersetz*', 'statt', 'erhöh*', 'steiger*', 'gesteigert', 'reduz*', 'reduktion',
      'dosisredu*', 'dosiserhöh*', 'verringer*', 'halbier*', 'verdoppel*', 'anpass*', 'angepasst',
      'ausschleich*', 'einschleich*',
    ],
    until: ['bis', 'solange'],
    condition: [
      'notfall*', 'wenn', 'falls', 'sofern', 'sobald', 'bei', 'außer', 'ausgenommen', 'nur',
      'nicht', 'kein*', 'ohne', 'oder', 'aber', 'ggf', 'evtl', 'kann', 'bedarf*', 'abhängig',
      'je nach', 'laut', 'gemäß', 'plan', 'schema', 'inr', 'quick', 'bz', 'über', 'unter',
      'während',
    ],
    occasion: [
      'überdos*', 'vergiftung*', 'anaphyla*', 'rezidiv*', 'wiederkehr*', 'hypoglyk*', 'unterzucker*',
      'schub*', 'anfall', 'anfälle*', 'attacke*', 'exazerbation*', 'krise*', 'stressdosis',
      'infekt', 'krankheitsfall*', 'aufsättig*', 'initial*', 'reise*', 'chemo*',
    ],
    schedule: [
      'vor', 'nach', 'ab', 'heute', 'morgen', 'sofort', 'erst*', 'letzt*', 'zweit*', 'dritt*',
      'jede*', 'alle', 'mal', 'einmal', 'zweimal', 'dreimal', 'viermal', 'wiederhol*', 'zusätzlich',
      'auch', 'weitere*', 'abwechselnd', 'verteilt', 'stündlich', 'zweiwöch*', 'wochen*',
      'werktag*', 'monat*', 'montag*', 'dienstag*', 'mittwoch*', 'donnerstag*', 'freitag*',
      'samstag*', 'sonntag*', 'zyklus', 'dialyse*', 'op',
    ],
  },
  noteWords: {
    start: ['beginn', 'beginnen', 'start', 'starten', 'anfangen'],
    later: ['nach', 'vor', 'morgen', 'nächste', 'nächsten', 'später', 'heute'],
    dose: ['dosis', 'dosierung'],
    now: ['jetzt', 'aktuell', 'derzeit', 'nun'],
    condition: ['falls', 'sobald', 'sofern', 'solange', 'je nach', 'abhängig'],
    when: ['wenn', 'bei', 'bis'],
    restriction: [
      '(nur|erst) (wenn|bei|an|am|nach|ab|falls|während)', 'außer', 'nicht (an|am|bei|vor|wenn)',
      'warten bis', 'zyklus', 'tage (im|des|pro) (monat|monats)', 'verteilt',
    ],
  },
  checkUps: [
    '(anrufen|angerufen|melden|wiedervorstellung|vorstellen|rücksprache)',
    '(kontrolle|kontrollen|kontrollieren|messen|wiegen|labor|blutbild|termin)'
  ],
  common: [
    'wasser', 'glas', 'saft', 'milch', 'tee', 'flüssigkeit', 'haut', 'stelle', 'linke', 'linken',
    'rechte', 'rechten', 'knie', 'arm', 'bauch', 'oberschenkel', 'mund', 'auge', 'salbe', 'creme',
    'arzt', 'der', 'die', 'das', 'den', 'dem', 'des', 'ein', 'eine', 'einen', 'einem', 'einer',
    'ist', 'sind', 'wird', 'werden', 'sie', 'es', 'mit', 'von', 'zu', 'im', 'in', 'an', 'auf',
    'aus', 'für', 'gut', 'langsam', 'trinken', 'essen', 'patient', 'patientin', 'apotheke',
    'beachten', 'packungsbeilage',
  ],
};
