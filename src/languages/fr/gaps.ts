/** What a provider did not send. */
import type { GapWords } from '../en/gaps.ts';

export const gaps: GapWords = {
  title: 'Cette liste est peut-être incomplète',
  nothing: 'Nous n’avons pas pu obtenir la liste de vos médicaments',
  advice:
    'N’arrêtez pas un médicament parce qu’il manque ici. Des mises en garde peuvent aussi manquer.',
  parts: {
    Patient: 'votre nom et votre date de naissance',
    MedicationRequest: 'vos ordonnances',
    MedicationStatement: 'la liste des médicaments que vous avez déclarés',
    Medication: 'les détails de certains médicaments',
    MedicationDispense: 'l’historique des délivrances de votre pharmacie',
    AllergyIntolerance: 'vos allergies',
  },
  partial: (part) => `Votre établissement n’a envoyé qu’en partie ${part}.`,
  failed: (part) => `Votre établissement n’a pas envoyé ${part}.`,
  denied: (part) => `Votre établissement a refusé de partager ${part}.`,
  'not-granted': (part) => `À la connexion, Medlist n’a pas été autorisé à voir ${part}.`,
  'not-offered': (part) => `Votre établissement ne partage pas ${part}.`,
  withoutFills:
    'Les renouvellements et la quantité restante peuvent manquer ici ou ne pas être à jour.',
  linkUnread: 'Vous avez un autre dossier dans cet établissement, et nous n’avons pas pu le lire.',
  expired: 'La connexion a pris fin pendant le chargement. Veuillez vous reconnecter.',
};
