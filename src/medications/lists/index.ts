/**
 * A chart and a day in; one entry a medicine out, each in its list and with its findings.
 *
 * @example
 * const { medicines, leftOut } = listWith({ makeups, rules }, chart, { today: '2026-03-10' });
 */
export { checkedAllergy } from './cross-checks/allergens.ts';
export { SET_BY_TEST } from './cross-checks/by-test.ts';
export { wayOfRecord } from './cross-checks/entry-index.ts';
export { ASPIRIN_MG, LOCAL_WAYS } from './cross-checks/holdings.ts';
export type { HarmRow, ListRow, RuleData, WayRow } from './cross-checks/rule-data.ts';
export { rulesOf, type Rules } from './cross-checks/rules.ts';
export { isTiedTo } from './fills.ts';
export { identityOf } from './identity.ts';
export { listWith, type ListOptions } from './list-medicines.ts';
export { comparableDose, regimensOf, structuresOf } from './regimens.ts';
