import type { Medicine } from '../model/index.ts';

function wordsOf({ lead }: Medicine): string[] {
  return lead.product.names[0]?.text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/**
 * "Ibuprofen" and "Ibuprofen 400 mg tablet" are not surely one medicine, so they stay two entries. But where the first
 * is prohibited, the second must not stand as something to take without a word. Takes one patient's entries.
 */
export function flagProhibited(medicines: readonly Medicine[]): readonly Medicine[] {
  const prohibited = new Set(
    medicines.filter(({ list }) => list === 'avoid').map((one) => wordsOf(one).join()),
  );
  if (!prohibited.size) return medicines;
  return medicines.map((medicine) => {
    const { list, flags } = medicine;
    const covered =
      list === 'active' &&
      wordsOf(medicine).some(
        (word, index, all) =>
          prohibited.has(word) || prohibited.has(all.slice(0, index + 1).join()),
      );
    return covered ? { ...medicine, flags: ['conflict', ...flags] } : medicine;
  });
}
