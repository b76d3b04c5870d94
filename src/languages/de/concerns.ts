import type { ConcernsCatalogue } from '../../medications/wording/index.ts';

export const concerns: ConcernsCatalogue = {
  duplicate: (other) =>
    `Dies ist vielleicht dasselbe Medikament wie „${other}“. Fragen Sie heute in Ihrer Apotheke, welches gilt, bevor Sie beide nehmen.`,
  shared: (other, substances) =>
    `Dieses Medikament und „${other}“ enthalten beide ${substances || 'denselben Wirkstoff'}. Fragen Sie in Ihrer Apotheke, ob beide vorgesehen sind.`,
  prohibited: (subject) =>
    `Laut Ihrer Akte sollen Sie „${subject}“ nicht nehmen, und das betrifft dieses Medikament. Fragen Sie noch heute, vor der nächsten Dosis, Ihr Behandlungsteam.`,
  stopped: (other, date, reason) =>
    `Laut einem späteren Eintrag${date && ` (${date})`} wurde „${other}“ abgesetzt${reason && ` (Grund: „${reason}“)`}. Fragen Sie heute Ihr Behandlungsteam, ob Sie dieses Medikament weiter nehmen sollen.`,
  supplied: (other) =>
    `Die Apotheke hat zuletzt „${other}“ abgegeben. Das weicht von der Verordnung ab, die Menge kann also eine andere sein. Lesen Sie das Etikett und fragen Sie heute in Ihrer Apotheke.`,
  allergy: (allergy) =>
    `Ihre Akte nennt eine Allergie oder Unverträglichkeit gegen „${allergy}“, und das betrifft dieses Medikament. Fragen Sie noch heute, vor der nächsten Dosis, Ihr Behandlungsteam.`,
  weekly: (substance) =>
    `${substance} wird meist nur einmal pro Woche angewendet, laut dieser Anweisung aber öfter. Fragen Sie noch heute, vor der nächsten Dosis, in Ihrer Apotheke.`,
  old: (date) =>
    `Der letzte Eintrag dazu ist alt (${date}). Sagen Sie es Ihrem Behandlungsteam, wenn Sie es nicht mehr nehmen.`,
};
