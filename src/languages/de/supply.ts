import type { SupplyCatalogue } from '../../medications/wording/index.ts';

export const supply: SupplyCatalogue = {
  lastFilled: (date) => `Zuletzt abgegeben: ${date}.`,
  refillsLeft: (count) =>
    count
      ? `Noch höchstens ${count} weitere ${count === 1 ? 'Abgabe' : 'Abgaben'}.`
      : 'Keine weitere Abgabe auf dieses Rezept.',
  lastsUntil: (date) => `Reicht etwa bis ${date}.`,
  ranOut: (date) => `Dieser Vorrat reichte rechnerisch bis etwa ${date}.`,
  label: 'Auf dem Etikett der Apotheke stand',
  runsOutSoon:
    'Ihr Vorrat geht vielleicht bald aus, und das Rezept ist aufgebraucht. Bitten Sie Ihr Behandlungsteam um ein neues.',
  directionsHandedOver:
    'Sie haben eine schriftliche Dosieranweisung oder einen Medikationsplan erhalten. Halten Sie sich daran oder fragen Sie in Ihrer Apotheke.',
};
