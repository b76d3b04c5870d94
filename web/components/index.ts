/**
 * The pieces that several views draw.
 *
 * @example
 * <Regimens {medicine} standing="active" />
 */
export { default as Allergy } from './Allergy.svelte';
export { default as CheckNotes } from './CheckNotes.svelte';
export { datesOf } from './dates.ts';
export { default as Deferred } from './Deferred.svelte';
export { default as Directions } from './Directions.svelte';
export { remarksOn } from './dose-remarks.ts';
export { moveFocusTo } from './focus.ts';
export { default as Heading } from './Heading.svelte';
export { default as Icon } from './Icon.svelte';
export { STANDING_ICONS } from './icons.ts';
export { default as Labelled } from './Labelled.svelte';
export { default as MedicineName } from './MedicineName.svelte';
export { default as Note } from './Note.svelte';
export { default as OldRecords } from './OldRecords.svelte';
export { ageOf, birthOf } from './origin.ts';
export { default as Paged } from './Paged.svelte';
export { default as Regimens } from './Regimens.svelte';
export { matching } from './search.ts';
export { default as SearchBox } from './SearchBox.svelte';
export { default as Status } from './Status.svelte';
export { default as Warnings } from './Warnings.svelte';
export { dayReasonsOf, isListedAgain, isQuestioned, warningsOf } from './warnings.ts';
