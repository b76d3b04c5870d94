import type { ConcernsCatalogue } from '../../medications/wording/index.ts';

export const concerns: ConcernsCatalogue = {
  duplicate: (other) =>
    `C’est peut-être le même médicament que «\u00a0${other}\u00a0». Demandez aujourd’hui à votre pharmacien lequel prendre, avant de prendre les deux.`,
  shared: (other, substances) =>
    `Ce médicament et «\u00a0${other}\u00a0» ont en commun\u00a0: ${substances || 'une substance'}. Demandez à votre pharmacien si les deux sont prévus.`,
  prohibited: (subject) =>
    `Votre dossier dit de ne pas prendre «\u00a0${subject}\u00a0», et cela concerne ce médicament. Consultez aujourd’hui votre équipe soignante, avant la prochaine prise.`,
  stopped: (other, date, reason) =>
    `Selon une mention plus récente${date && ` (${date})`}, «\u00a0${other}\u00a0» a été arrêté${reason && `, pour le motif «\u00a0${reason}\u00a0»`}. Demandez aujourd’hui à votre équipe soignante si vous devez encore prendre ce médicament.`,
  supplied: (other) =>
    `La dernière fois, la pharmacie a délivré «\u00a0${other}\u00a0», qui diffère de l’ordonnance. La quantité à prendre peut donc être différente. Lisez l’étiquette et consultez aujourd’hui votre pharmacien.`,
  allergy: (allergy) =>
    `Votre dossier signale une allergie ou une intolérance («\u00a0${allergy}\u00a0») qui concerne ce médicament. Consultez aujourd’hui votre équipe soignante, avant la prochaine prise.`,
  weekly: (substance) =>
    `Cette substance (${substance}) se prend en général une fois par semaine, mais cette posologie indique des prises plus fréquentes. Consultez aujourd’hui votre pharmacien, avant la prochaine prise.`,
  old: (date) =>
    `La dernière mention est ancienne (${date}). Prévenez votre équipe soignante si vous ne prenez plus ce médicament.`,
};
