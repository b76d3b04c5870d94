/** Bytes to text, for files as editors and Windows save them. */
import { Unreadable } from './unreadable.ts';

/** Windows-1252 from 0x80 to 0x9F. Some Node releases decode these as Latin-1's control characters. */
const WINDOWS_EXTRAS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
/** What Western text never has, and the bytes of another code page do when they are read as Windows-1252. */
const NOT_WESTERN = [
  /[\ufffdƒ]/, // Bytes with no meaning, and the one that leads Japanese katakana
  /[¡-ÿ]{4}/, // A word of Cyrillic or Greek, or two characters of Chinese or Korean
  /[ÂÃ][¡-¿]/, // A pair of UTF-8
  /[¢-¨ª¬¯¶¸¹÷†‡ˆ‰˜][¡-ÿ]|[¡-ÿ][¢-¨ª¬¯¶¸¹÷†‡ˆ‰˜]/, // A rare sign as half of one character
  /(?<![a-z¡-ÿ])(?![«¿¡±]|çà)[¡-ÿ](?![»²³°])[¡-ÿ](?![a-z¡-ÿ])/i, // One character that stands alone
];

/** FHIR starts with an ASCII character, so the place of the zero byte beside it shows UTF-16 even without a mark. */
function wideEncodingOf([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return undefined;
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // As a stream, so that a file cut off within a character is found to be cut short, not in another encoding.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function legacy(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (one) => WINDOWS_EXTRAS.charAt(one.charCodeAt(0) - 0x80));
  if (!/^(ï»¿)?\s*[<[{]/.test(text)) throw new Unreadable({ cause: 'not-fhir' });
  const declared = /^<\?xml[^>]{0,60}encoding=["']([\w-]+)/.exec(text)?.[1];
  if (declared && !/^(utf|iso-8859-1$|windows-1252|latin1|cp1252)/i.test(declared))
    return strictly(bytes, declared);
  const isForeign = text.startsWith('ï»¿') || NOT_WESTERN.some((sign) => sign.test(text));
  return isForeign ? undefined : text;
}

function isUtf32([first, second, third, fourth]: Uint8Array): boolean {
  return (
    (first === 0xff && second === 0xfe && !third && !fourth) ||
    (!first && !second && third === 0xfe && fourth === 0xff)
  );
}

export function decode(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  const text = isUtf32(bytes)
    ? undefined
    : wide
      ? strictly(bytes, wide)
      : (strictly(bytes, 'utf-8') ?? legacy(bytes));
  if (text === undefined) throw new Unreadable({ cause: 'encoding' });
  return text;
}
