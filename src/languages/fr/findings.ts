import type { FindingsCatalogue } from '../../medications/wording/index.ts';
import { harms } from './harms.ts';

const CHECK_DOSE =
  'La fiche est peut-être erronée. Vérifiez l’étiquette et consultez aujourd’hui votre pharmacien, avant la prochaine prise.';
const ASK_WHICH =
  'L’un remplace peut-être l’autre. Demandez aujourd’hui à votre équipe soignante lequel prendre, avant la prochaine dose.';

export const findings: FindingsCatalogue = {
  sentences: {
    'not-understood':
      'Une partie de cette fiche est illisible. Demandez à votre équipe soignante ce qui vaut pour vous.',
    allergy: ({ allergy }) =>
      `Votre dossier signale une allergie ou une intolérance («\u00a0${allergy}\u00a0») qui concerne ce médicament. Consultez aujourd’hui votre équipe soignante, avant la prochaine prise.`,
    conflict:
      'Vos fiches se contredisent. Demandez à votre équipe soignante avant de commencer, d’arrêter ou de changer.',
    prohibited: ({ other }) =>
      `Votre dossier dit de ne pas prendre «\u00a0${other}\u00a0», et cela concerne ce médicament. Consultez aujourd’hui votre équipe soignante, avant la prochaine prise.`,
    stopped: ({ other, date, reason }) =>
      `Selon une autre mention${date && ` (${date})`}, «\u00a0${other}\u00a0» a été arrêté${reason && `, pour le motif «\u00a0${reason}\u00a0»`}. Demandez aujourd’hui à votre équipe soignante si vous devez encore prendre ce médicament.`,
    held: ({ other, date, reason }) =>
      `Une autre fiche${date && ` (${date})`} indique que «\u00a0${other}\u00a0» est suspendu${reason && ` (motif\u00a0: «\u00a0${reason}\u00a0»)`}. Demandez aujourd’hui à votre équipe soignante si vous devez encore prendre ce médicament.`,
    weekly: ({ substance }) =>
      `Cette substance (${substance}) se prend en général une fois par semaine, mais cette posologie indique des prises plus fréquentes. Consultez aujourd’hui votre pharmacien, avant la prochaine prise.`,
    'no-unit': `La posologie donne un nombre sans unité\u00a0: la quantité n’est pas claire. ${CHECK_DOSE}`,
    'wrong-unit': `L’unité de la posologie ne correspond pas à la forme de ce médicament. ${CHECK_DOSE}`,
    'too-much': `La quantité par prise semble anormalement élevée. ${CHECK_DOSE}`,
    'too-little': `La quantité par prise semble anormalement faible. ${CHECK_DOSE}`,
    'too-often': `Ce médicament s’utilise normalement moins souvent que ne l’indique la posologie. ${CHECK_DOSE}`,
    'over-ceiling': ({ substance }) =>
      `La posologie aboutit à une quantité anormalement élevée de cette substance (${substance}) pour une journée. ${CHECK_DOSE}`,
    'over-together': ({ other, substance }) =>
      `Avec «\u00a0${other}\u00a0», la quantité de cette substance (${substance}) est anormalement élevée pour une journée. ${CHECK_DOSE}`,
    'over-maximum': `Les doses dépassent le maximum fixé par la même posologie. ${CHECK_DOSE}`,
    duplicate: ({ other }) =>
      `C’est peut-être le même médicament que «\u00a0${other}\u00a0». Demandez aujourd’hui à votre pharmacien lequel prendre, avant de prendre les deux.`,
    'listed-again': ({ other }) =>
      `C’est le même médicament que «\u00a0${other}\u00a0», sous lequel figurent ses doses. Ne prenez pas les deux.`,
    'due-once': ({ other }) =>
      `Il figure aussi sous le nom «\u00a0${other}\u00a0». C’est un seul médicament\u00a0: ne prenez pas les deux. Faites vérifier vos boîtes par votre pharmacien.`,
    'never-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'maybe-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'same-job': ({ pair, harm }) =>
      `${pair} ${harm}. Ils ont le même rôle\u00a0: demandez à votre pharmacien si les deux sont prévus.`,
    replaced:
      'Un autre médicament ou un autre dosage le remplace. Demandez à votre équipe soignante avant de prendre les deux.',
    'status-unknown':
      'La fiche ne dit pas si vous devez le prendre. Demandez à votre équipe soignante.',
    unconfirmed: 'Ce n’est pas confirmé. Demandez à votre équipe soignante avant tout changement.',
    'filled-only':
      'Seul le dossier de la pharmacie mentionne ce médicament. Si vous le prenez, dites-le à votre équipe soignante.',
    paused: 'Ce médicament est suspendu. Demandez à votre équipe soignante quand le reprendre.',
    'several-directions':
      'Il y a plusieurs posologies. Ne les additionnez pas. Demandez à votre équipe soignante laquelle suivre.',
    'directions-differ':
      'Le texte de la posologie et les données codées se contredisent. Demandez aujourd’hui à votre pharmacien ce qu’il faut suivre.',
    supplied: ({ other }) =>
      `La dernière fois, la pharmacie a délivré «\u00a0${other}\u00a0», qui diffère de l’ordonnance. La quantité à prendre peut donc être différente. Lisez l’étiquette et consultez aujourd’hui votre pharmacien.`,
    'may-be-finished':
      'Ce traitement a été prescrit il y a un certain temps et est peut-être terminé. Demandez à votre équipe soignante.',
    'allergy-related': ({ own, allergy }) =>
      `Votre dossier mentionne une allergie ou une intolérance à «\u00a0${allergy}\u00a0». «\u00a0${own}\u00a0» en est proche et peut provoquer la même réaction. Consultez aujourd’hui votre pharmacien, avant la prochaine dose.`,
    'allergy-noted': ({ own, allergy }) =>
      `Une note sur votre allergie «\u00a0${allergy}\u00a0» cite «\u00a0${own}\u00a0» ou un médicament proche. Une réaction est donc possible. Consultez aujourd’hui votre équipe soignante, avant la prochaine dose.`,
    interaction: ({ pair, harm }) =>
      `${pair} ${harm}. Demandez aujourd’hui à votre pharmacien si vous pouvez prendre les deux, et n’arrêtez pas de vous-même un médicament prescrit.`,
    shared: ({ other, substances, ceiling }) =>
      `Ce médicament et «\u00a0${other}\u00a0» ont en commun\u00a0: ${substances || 'une substance'}.${ceiling && ` Ensemble, ils pourraient dépasser la limite pour une journée (${ceiling}), et la vôtre peut être plus basse.`} Demandez à votre pharmacien si les deux sont prévus.`,
    'ended-by-date':
      'La date de fin est passée. Si vous le prenez encore, dites-le à votre équipe soignante.',
    'prescription-expired':
      'L’ordonnance a expiré. Demandez à votre équipe soignante s’il en faut une nouvelle.',
    old: ({ date }) =>
      `La dernière mention est ancienne (${date}). Prévenez votre équipe soignante si vous ne prenez plus ce médicament.`,
    'given-by-clinic':
      'Il est administré à l’hôpital ou en consultation. Demandez à votre équipe soignante avant de le prendre chez vous.',
    'patient-reported':
      'Cette information vient de vous ou d’un tiers. Signalez tout changement à votre équipe soignante.',
    unnamed:
      'La fiche ne nomme pas ce médicament. Demandez à votre équipe soignante de quoi il s’agit.',
    'not-checked':
      'Medlist ne connaît pas toutes les substances de ce médicament, et n’a donc pas pu le comparer entièrement à vos allergies et à vos autres médicaments.',
    deceased:
      'Le dossier indique que cette personne est décédée, donc aucune dose n’est affichée. Si c’est une erreur, prévenez l’équipe soignante.',
    note: 'Une note sur ce médicament peut l’arrêter ou le modifier. Lisez-la et, en cas de doute, demandez à votre médecin.',
    'stop-words':
      'La posologie parle d’arrêter, de suspendre ou de modifier ce médicament. Lisez-la et, en cas de doute, demandez à votre médecin.',
    condition:
      'La dose peut dépendre d’une condition. Suivez la posologie écrite et, en cas de doute, demandez à votre pharmacien.',
    'other-language':
      'La posologie contient des mots que Medlist ne connaît pas. Suivez le texte ou demandez à votre pharmacien.',
    'unclear-words':
      'Medlist n’a pas pu tirer une dose de cette posologie. Suivez le texte ou demandez à votre pharmacien.',
    faulty:
      'Une partie de la posologie est illisible ou ne s’accorde pas avec le reste. Demandez à votre médecin ou à votre pharmacien.',
    'which-day':
      'Ce médicament ne se prend pas tous les jours, et le dossier ne dit pas lesquels. Gardez vos jours habituels ou demandez à votre pharmacien.',
    'unclear-time':
      'Medlist ne peut pas situer cette dose dans la journée. Suivez la posologie ou demandez à votre pharmacien.',
    'course-unknown':
      'Le dossier ne montre pas où vous en êtes de ce traitement. Vérifiez l’ordonnance ou demandez à votre pharmacien.',
    'course-over':
      'La durée prévue par la posologie est peut-être écoulée. Demandez à votre médecin s’il faut continuer.',
    'not-an-amount':
      'Le dossier ne donne pas de quantité claire pour une dose. Vérifiez l’ordonnance ou demandez à votre pharmacien.',
    overlap:
      'Le dossier contient plusieurs posologies pour aujourd’hui. Demandez à votre pharmacien laquelle suivre.',
    'over-limit':
      'Les doses dépasseraient une limite fixée par la même posologie. Demandez à votre pharmacien avant de prendre ce médicament.',
    'no-directions':
      'Aucune posologie ne figure au dossier. Suivez l’ordonnance ou demandez à votre pharmacien.',
    'no-rhythm':
      'Le dossier ne dit pas à quel rythme prendre ce médicament. Suivez l’ordonnance ou demandez à votre pharmacien.',
    'count-open': 'La posologie ne fixe pas le nombre de doses par jour. Suivez le texte.',
  },
  marks: {
    'patient-reported': 'Déclaré à l’équipe',
    'prescription-expired': 'Ordonnance expirée',
    'ended-by-date': 'Date de fin passée',
    old: 'Dernière mention',
  },
  together: (one, other) => `Prendre «\u00a0${one}\u00a0» avec «\u00a0${other}\u00a0»`,
  harms: { ...harms, sideEffects: 'peut ajouter des effets indésirables sans aider davantage' },
  urgent:
    'Avec ce médicament, sauter une dose peut aussi être dangereux. Si vous ne savez pas quoi prendre, demandez dès aujourd’hui.',
  unnamedAllergen: 'Substance non précisée',
  checks: {
    medicines: (names) =>
      `Medlist ne connaît pas toutes les substances de ces médicaments, et n’a donc pas pu les vérifier entièrement\u00a0: ${names}.`,
    warnings: (names) =>
      `Medlist n’a pas pu comparer vos médicaments à ces allergies ou interdictions\u00a0: ${names}.`,
    noInteractions: 'Ici, Medlist ne vérifie pas les interactions entre vos médicaments.',
    advice: 'Montrez toute votre liste à votre pharmacien.',
    modelWritten:
      'Les alertes sur les médicaments proches ou associés viennent d’une courte liste de règles écrites par un modèle d’IA. Aucun professionnel de santé ne les a vérifiées.',
  },
};
