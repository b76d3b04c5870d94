import type { Lexicon } from '../lexicon.ts';

const ALLERGIES = '(allergie|allergien|unverträglichkeit|unverträglichkeiten)';
const LIST = '(medikation|medikamente|allergien)';

// prettier-ignore
export const records: Lexicon['records'] = {
  absence: {
    negation: ['kein', 'keine', 'ohne'],
    medicines: ['(medikament|medikamente|medikation|dauermedikation|arzneimittel)'],
    allergies: [ALLERGIES],
    drugAllergies: [
      '(arzneimittelallergie|arzneimittelallergien|medikamentenallergie|medikamentenallergien)',
      '(arzneimittelunverträglichkeit|arzneimittelunverträglichkeiten)',
      `(arzneimittel|medikamenten) ${ALLERGIES}`,
      `${ALLERGIES} (gegen|auf) (arzneimittel|medikamente)`,
    ],
    otherAllergies: [
      '(nahrungsmittelallergie|nahrungsmittelallergien|lebensmittelallergien|latexallergie)',
      `(weiteren|anderen|sonstigen) ${ALLERGIES}`,
    ],
    unrecorded: ['(angabe|angaben|informationen|daten|dokumentiert|erfasst|vorhanden|verfügbar)'],
    link: ['oder', 'und', '/'],
    filler: [
      '(patient|patientin)', 'es', '(hat|nimmt|sind|ist)', '(bekannt|bekannte|bekannten)',
      '(aktuelle|aktuellen|regelmäßige|regelmäßigen)', '(zu|zur|über)',
    ],
    none: [`[${LIST} [:|-]] keine [bekannt]`],
    notKnown: [`[${LIST} [:|-]] (unbekannt|nicht (bekannt|erfasst|erhoben))`],
  },
  placeholders: {
    empty: ['keine'],
    unknown: ['unbekannt', 'nicht bekannt', 'keine angabe'],
    unnamed: ['sonstiges', 'medikament', 'arzneimittel'],
  },
  clericalReasons: ['duplikat', 'doppelt erfasst', 'fehleingabe'],
  routineReasons: [
    '[(therapie|behandlung)] (beendet|abgeschlossen)', '(dosisänderung|dosisanpassung|therapieende)',
    'nicht mehr (nötig|erforderlich)', 'nicht lieferbar',
    '(umstellung|umgestellt) [auf kombinationspräparat]',
  ],
  harmfulReasons: [
    '(blutung|blutungen|hirnblutung|magenblutung|angioödem|allergie|ausschlag|nierenversagen)',
    '(nebenwirkung|nebenwirkungen|unverträglichkeit|uaw|kontraindiziert)',
  ],
  advice: { withFood: ['zum oder nach dem essen'], untilFinished: ['bis alles aufgebraucht ist'] },
  reasonOpeners: [],
  selfUse: ['nehmen'],
};
