/** Medicines that a document holds outside its lists: in a procedure, an encounter, or a supply that stands alone. */
import { mapDefined } from '../../model/index.ts';
import { isImmunisation, type Activity } from './medications.ts';
import { passageOf, type Narrative } from './narrative.ts';
import { productKeys } from './product.ts';
import { childrenOf, first, isTrue, kindOf, type Tag } from './tree.ts';
import { conceptOf, labelOf } from './values.ts';
import { absenceNamed } from './words.ts';

const IMMUNISATIONS_SECTION = '11369-6';

function materialsIn(tag: Tag, read: ReadonlySet<Tag>): Tag[] {
  if (tag.name === 'manufacturedMaterial' || tag.name === 'manufacturedLabeledDrug') return [tag];
  const isPassedOver =
    read.has(tag) ||
    (tag.name === 'section' && kindOf(tag) === IMMUNISATIONS_SECTION) ||
    (tag.name === 'substanceAdministration' && (isImmunisation(tag) || isTrue(tag, 'negationInd')));
  return isPassedOver ? [] : childrenOf(tag).flatMap((child) => materialsIn(child, read));
}

/** The names of those that are not listed anyway. `read` are the entries from which `activities` come. */
export function medicinesElsewhere(
  body: Tag,
  read: readonly Tag[],
  activities: readonly Activity[],
  narrative: Narrative,
): string[] {
  const listed = new Set(activities.flatMap(({ medicine }) => productKeys(medicine)));
  return mapDefined(materialsIn(body, new Set(read)), (material) => {
    const concept = conceptOf(first(material, 'code'), narrative);
    const text = labelOf(concept) ?? passageOf(first(material, 'name'));
    const isListed = productKeys({ ...concept, text }).some((key) => listed.has(key));
    return isListed || absenceNamed(text) ? undefined : (text ?? concept?.coding?.[0]?.code);
  });
}
