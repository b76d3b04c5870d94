import type { ConcernsCatalogue } from '../../medications/wording/index.ts';

export const concerns: ConcernsCatalogue = {
  duplicate: (other) =>
    `Dies ist vielleicht dasselbe Medikament wie „${other}“. Fragen Sie heute in Ihrer Apotheke, welches gilt, bevor Sie beide nehmen.`,
  shared: (other, substances) =>
    `Dieses Medikament und „${other}“ enthalten beide ${substances || 'denselben Wirkstoff'}. Fragen Sie in Ihrer Apotheke, ob beide vorgesehen sind.`,
  prohibited: (subject) =>
    `Laut Ihrer Akte sollen Sie „${subject}“ nicht nehmen, und das betrifft dieses Medikament. Fragen Sie heute Ihr Behandlungsteam, vor der nächsten Dosis.`,
  stopped: (other, date, reason) =>
    `Laut einem späteren Eintrag${date && ` (${date})`} wurde „${other}“ abgesetzt${reason && `, mit dem Grund „${reason}“`}. Fragen Sie heute Ihr Behandlungsteam, ob Sie dieses Medikament weiter nehmen sollen.`,
  supplied: (other) =>
    `Die Apotheke hat zuletzt „${other}“ abgegeben. Das weicht von der Verordnung ab, die Menge kann also eine andere sein. Lesen Sie das Etikett und fragen Sie heute in Ihrer Apotheke.`,
  allergy: (allergy) =>
    `Ihre Akte nennt eine Allergie oder Unverträglichkeit gegen „${allergy}“, und das betrifft dieses Medikament. Fragen Sie heute Ihr Behandlungsteam, vor der nächsten Dosis.`,
  weekly: (substance) =>
    `${substance} wird meist nur einmal pro Woche angewendet, laut dieser Anweisung aber öfter. Fragen Sie heute in Ihrer Apotheke, vor der nächsten Dosis.`,
  old: (date) =>
    `Der letzte Eintrag dazu ist alt (${date}). Sagen Sie es Ihrem Behandlungsteam, wenn Sie es nicht mehr nehmen.`,
};
