export interface Coding {
  readonly system?: string | undefined;
  readonly code?: string | undefined;
  readonly display?: string | undefined;
}

/** Words from a record, with their language where it is known. */
export interface RecordText {
  readonly text: string;
  /** It is a profile's English name for a code, which every catalogue translates. */
  readonly fromProfile?: boolean;
  readonly language?: string | undefined;
}

/** Equal for two texts that differ only in case, spacing or a final stop. */
export function comparable(text: string): string {
  return text.toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
}

export function withoutRepeats(texts: readonly RecordText[]): RecordText[] {
  const seen = new Set<string>();
  return texts.filter(({ text }) => {
    const plain = comparable(text);
    return !seen.has(plain) && seen.add(plain);
  });
}
