/** Of one provider's documents about one person, the newest list decides, and the rest is history. */
import { verificationStatus } from '../building.ts';
import type { Allergy } from './allergies.ts';
import type { ClinicalDocument } from './document.ts';
import type { Activity } from './medications.ts';
import { productKeys } from './product.ts';

const isLive = ({ status }: Activity): boolean =>
  status === 'active' || status === 'on-hold' || status === 'unknown';
const givesList = ({ list }: ClinicalDocument): boolean => list === 'entries' || list === 'none';
const dated = (date: string | undefined): string => (date ? ` of ${date}` : '');

/** "Completed", as "stopped" would pass for a doctor's order. An end that was still to come never came. */
function asHistory(activity: Activity, statusReason: string, by: string | undefined): Activity {
  const { end, notes } = activity;
  if (!end || (by && end <= by)) return { ...activity, status: 'completed', statusReason };
  return {
    ...activity,
    status: 'completed',
    statusReason,
    end: undefined,
    notes: [...notes, `Planned end: ${end}`],
  };
}

/** What was given during a visit is not for the home, and the list on admission gives way to any other. */
function withinDocument(activity: Activity, document: ClinicalDocument): Activity {
  const { role, status } = activity;
  // An order that the ward stopped, or a dose that it left out, says nothing against taking the medicine at home.
  if (role === 'visit' && status !== 'entered-in-error')
    return asHistory(
      activity,
      `Listed as ${status} for a visit or stay, not for use at home.`,
      document.written,
    );
  if (role !== 'admission' || !isLive(activity)) return activity;
  return givesList(document)
    ? asHistory(activity, 'Listed on admission. The document has a later list.', document.written)
    : {
        ...activity,
        status: 'unknown',
        statusReason: 'Listed on admission. The document has no later list.',
      };
}

/** A document that is attached to newer records must not revive a medicine which they no longer have. */
export function outdatedBy(day: string | undefined, document: ClinicalDocument): ClinicalDocument {
  if (!day || (document.asOf ?? '') >= day) return document;
  const statusReason = `Listed in a document${dated(document.asOf)}. The file has newer records.`;
  return {
    ...document,
    activities: document.activities.map((activity) =>
      isLive(activity) ? { ...activity, status: 'unknown', statusReason } : activity,
    ),
  };
}

function keysIn(products: readonly Activity['medicine'][]): Set<string> {
  return new Set(products.flatMap(productKeys));
}

/** Takes and returns the documents newest first. */
export function settle(documents: readonly ClinicalDocument[]): ClinicalDocument[] {
  const deciding = documents.find(givesList);
  const inWords = documents.find(({ list }) => list === 'narrative');
  const allergyList = documents.find(({ allergies }) => allergies.length);
  const listed = keysIn(deciding?.activities.filter(isLive).map(({ medicine }) => medicine) ?? []);
  const allergens = keysIn(allergyList?.allergies.map(({ code }) => code) ?? []);

  return documents.map((document) => {
    const isBefore = (newer: ClinicalDocument | undefined): boolean =>
      newer !== undefined && document.rank < newer.rank;

    const settleActivity = (activity: Activity): Activity[] => {
      if (isBefore(deciding)) {
        // A proposal that a later list passed over was never a medicine.
        if (activity.role === 'plan') return [];
        const isRelisted = productKeys(activity.medicine).some((key) => listed.has(key));
        const isOverruled =
          isRelisted && ['stopped', 'cancelled', 'not-taken'].includes(activity.status);
        if (!isLive(activity) && !isOverruled) return [activity];
        const reason = `Listed as ${activity.status} in an earlier document. The list${dated(deciding?.asOf)} replaces it.`;
        return [asHistory(activity, reason, deciding?.asOf)];
      }
      if (!isBefore(inWords) || !isLive(activity)) return [activity];
      return [
        {
          ...activity,
          status: 'unknown',
          statusReason: `A newer list${dated(inWords?.asOf)} is given as text only.`,
        },
      ];
    };

    // An allergy that the newest list lacks is in doubt, but too grave to drop.
    const settleAllergy = (allergy: Allergy): Allergy[] => {
      if (!isBefore(allergyList)) return [allergy];
      if (allergy.isAbsence || productKeys(allergy.code).some((key) => allergens.has(key)))
        return [];
      return [
        {
          ...allergy,
          elements: {
            ...allergy.elements,
            verificationStatus:
              allergy.elements.verificationStatus ?? verificationStatus('unconfirmed'),
          },
        },
      ];
    };

    const isOutdated = isBefore(deciding) || isBefore(inWords);
    return {
      ...document,
      activities: document.activities
        .map((one) => withinDocument(one, document))
        .flatMap(settleActivity),
      allergies: document.allergies.flatMap(settleAllergy),
      list: isOutdated ? undefined : document.list,
      remarks: document.remarks.filter(({ cause }) => !isOutdated || cause === 'allergy-narrative'),
    };
  });
}
