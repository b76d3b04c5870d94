/** What a file is, by its first bytes. */

export type Kind =
  | 'zip'
  | 'pdf'
  | 'picture'
  | 'spreadsheet'
  | 'json'
  | 'cda'
  | 'apple'
  | 'xml'
  | 'other-xml'
  | 'other';

export const HEAD_BYTES = 4096;

const SIGNATURES: readonly (readonly [Kind, string, number?])[] = [
  ['zip', 'PK\x03\x04'],
  ['zip', 'PK\x05\x06'], // With no members
  ['pdf', '%PDF-'],
  ['picture', '\x89PNG'],
  ['picture', '\xff\xd8\xff'], // JPEG
  ['picture', 'GIF8'],
  ['picture', 'II*\0'], // TIFF
  ['picture', 'MM\0*'],
  ['picture', 'WEBP', 8],
  ['picture', 'ftyphei', 4], // An iPhone's photo
  ['picture', 'ftypmif1', 4],
  ['picture', 'ftypavif', 4],
  ['spreadsheet', '\xd0\xcf\x11\xe0'], // Office before 2007
];

/** The name of the first element, or the one that a DOCTYPE gives it. Undefined if the text ends before that. */
export function rootName(text: string): string | undefined {
  for (let at = text.indexOf('<'); at >= 0;) {
    const closer = text.startsWith('<?', at)
      ? '?>'
      : text.startsWith('<!--', at)
        ? '-->'
        : undefined;
    if (!closer)
      return /^<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)[\s/>[]/i.exec(text.slice(at, at + 200))?.[1];
    const end = text.indexOf(closer, at);
    at = end < 0 ? end : text.indexOf('<', end);
  }
  return undefined;
}

function xmlKind(text: string): Kind {
  const root = rootName(text);
  if (root === 'ClinicalDocument') return 'cda';
  if (root === 'HealthData') return 'apple';
  const mayBeFhir =
    !root || text.includes('http://hl7.org/fhir') || /^(Bundle|Medication[A-Z]\w+)$/.test(root);
  return mayBeFhir && !/^(html|stylesheet)$/i.test(root ?? '') ? 'xml' : 'other-xml';
}

export function kindOf(bytes: Uint8Array): Kind {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const [signed] = SIGNATURES.find(([, signature, at]) => head.startsWith(signature, at)) ?? [];
  if (signed) return signed;
  // Without its zeros and its mark, UTF-16 reads as ASCII does.
  const text = head
    .replaceAll('\0', '')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .trimStart();
  if (text.startsWith('<')) return xmlKind(text);
  return /^[[{]/.test(text) ? 'json' : 'other';
}
