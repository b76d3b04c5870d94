import type { SupplyCatalogue } from '../../medications/wording/index.ts';

export const supply: SupplyCatalogue = {
  lastFilled: (date) => `Last filled: ${date}.`,
  refillsLeft: (count) =>
    count ? `At most ${count} ${count === 1 ? 'refill' : 'refills'} left.` : 'No refills left.',
  lastsUntil: (date) => `Should last until about ${date}.`,
  ranOut: (date) => `That supply was due to last until about ${date}.`,
  label: 'The pharmacy’s label said',
  runsOutSoon:
    'You may run out soon, and no refill is left. Ask your care team for a new prescription.',
  directionsHandedOver:
    'Your prescriber gave you written directions or a medication plan. Follow those, or ask your pharmacist.',
};
