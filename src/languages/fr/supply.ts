import type { SupplyCatalogue } from '../../medications/wording/index.ts';

export const supply: SupplyCatalogue = {
  lastFilled: (date) => `Dernière délivrance\u00a0: ${date}.`,
  refillsLeft: (count) =>
    count
      ? `Il reste au plus ${count} ${count === 1 ? 'renouvellement' : 'renouvellements'}.`
      : 'Il ne reste aucun renouvellement.',
  lastsUntil: (date) => `Devrait suffire jusque vers le ${date}.`,
  ranOut: (date) => `Cette quantité devait suffire jusque vers le ${date}.`,
  label: 'L’étiquette de la pharmacie indiquait',
  runsOutSoon:
    'Vous risquez d’en manquer bientôt, et il ne reste aucun renouvellement. Demandez une nouvelle ordonnance.',
  directionsHandedOver:
    'Votre prescripteur vous a remis une posologie écrite ou un plan de prise. Suivez ce document ou consultez votre pharmacien.',
};
