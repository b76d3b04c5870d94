import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const context: Lexicon['context'] = {
  symptoms: [
    'douleur', 'douleurs', '(mal|maux) de tête', 'migraine', 'fièvre', 'nausée', 'nausées',
    'vomissements', 'toux', 'crise', 'gêne respiratoire', 'anxiété', 'angoisse', 'agitation',
    'insomnie', 'démangeaisons', 'constipation', 'diarrhée', 'vertiges',
  ],
  illnesses: [
    'tension', 'hypertension', 'artérielle', 'cholestérol', 'cœur', 'diabète', 'thyroïde', 'asthme',
    'infection', 'estomac', 'reflux', 'dépression', 'épilepsie', 'arthrose', 'ostéoporose',
    'dormir', 'sommeil',
  ],
  aroundIllnesses: ['allergie'],
  illnessEndings: ['émie', 'algie', 'pathie'],
  purposeOpeners: ['pour', 'contre'],
  purposeLinks: ['et', 'ou', 'de', 'du'],
  warningWords: {
    stop: [
      'en attente', 'arrêt*', 'stop*', 'cess*', 'suspend*', 'suspension (du|de|temporaire)',
      'interromp*', 'interruption', 'pause', 'annul*', 'terminé', 'saut*', 'repren*',
      'ne (pas|plus) (prendre|utiliser|administrer|donner)', 'ne (prend|prenez) (pas|plus)',
      'modifi*', 'chang*', 'remplac*', 'relais', 'augment*', 'diminu*', 'rédui*', 'réduction',
      'baiss*', 'doubl*', 'adapter', 'ajust*', 'dégressi*', 'sevrage',
      'contre (indication|indiqué)',
    ],
    until: ['jusqu*', 'tant que'],
    condition: [
      'urgence*', 'secours', 'si', "s'il", 'quand', 'lors*', 'en cas', 'selon', 'suivant',
      'en fonction', 'sauf', 'excepté', 'seulement', 'uniquement', 'ne', 'pas', 'sans', 'ou',
      'mais', 'besoin', 'éventuel*', 'inr', 'schéma', 'protocole', 'pendant',
    ],
    occasion: [
      'surdos*', 'intoxication*', 'anaphyla*', 'récidiv*', 'hypoglyc*',
      'poussée*', 'crises', 'accès', 'épisode*', 'exacerbation*', 'dose de (stress|charge)',
      'initial*', 'voyage*', 'chimio*',
    ],
    schedule: [
      'avant', 'après', 'demain', "aujourd'hui", 'début*', 'commenc*', 'premi*', 'derni*',
      'second*', 'chaque', 'tous', 'toutes', 'fois', 'renouvel*', 'répét*', 'répart*',
      'supplémentaire*', 'plus', 'altern*', 'mensuel*', 'hebdo*', 'quinzaine', 'week*', 'cycle*',
      'déjeuner', 'dîner', 'dialyse', 'intervention',
    ],
  },
  noteWords: {
    start: ['commencer', 'commencez', 'débuter', 'démarrer'],
    later: ['après', 'avant', 'demain', 'prochain', 'prochaine'],
    dose: ['dose', 'posologie'],
    now: ['maintenant', 'désormais', 'actuellement'],
    condition: ['en cas', 'dès que', 'tant que', 'une fois que', 'en fonction'],
    when: ['si', "s'il", 'quand', 'lorsque', "jusqu'", 'selon'],
    restriction: [
      '(seulement|uniquement) (si|en|le|les|après|pendant)', 'sauf', 'pas (le|les|avant|si)',
      'attendre que', 'cycle', 'cycles', 'jours (du|par) mois', '(répartir|répartie|répartis)',
    ],
  },
  checkUps: [
    '(appeler|appelez|contacter|consulter|revoir|rendez-vous)',
    '(contrôle|contrôler|surveiller|surveillance|bilan|dosage|consultation|peser)'
  ],
  common: [
    'eau', 'verre', 'grand', 'jus', 'lait', 'peau', 'zone', 'gauche', 'droit', 'droite', 'genou',
    'bras', 'ventre', 'cuisse', 'bouche', 'crème', 'pommade', 'le', 'la', 'les', 'l', 'un', 'une',
    'de', 'du', 'des', 'd', 'à', 'au', 'en', 'dans', 'sur', 'avec', 'par', 'pour', 'est', 'ce',
    'votre', 'vous', 'bien', 'boire', 'conserver', 'frais', 'réfrigérateur', 'patient', 'patiente',
    'médecin', 'pharmacie', 'traitement', 'notice',
  ],
};
