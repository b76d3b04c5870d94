import { base64url } from 'jose';

const IV_BYTES = 12;
const encoder = new TextEncoder();

const decode = (text: string): Uint8Array<ArrayBuffer> => new Uint8Array(base64url.decode(text));

/** 256 random bits, as URL-safe text. */
export function randomSecret(): string {
  return base64url.encode(crypto.getRandomValues(new Uint8Array(32)));
}

function importKey(secret: string): ReturnType<typeof crypto.subtle.importKey> {
  return crypto.subtle.importKey('raw', decode(secret), 'AES-GCM', false, ['encrypt', 'decrypt']);
}

/** Encrypts and authenticates a value. It opens only with the same secret and for the same purpose. */
export async function seal(secret: string, purpose: string, value: unknown): Promise<string> {
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const cipher = { name: 'AES-GCM', iv, additionalData: encoder.encode(purpose) };
  const sealed = await crypto.subtle.encrypt(
    cipher,
    await importKey(secret),
    encoder.encode(JSON.stringify(value)),
  );
  return base64url.encode(iv) + base64url.encode(new Uint8Array(sealed));
}

export async function unseal<T>(
  secret: string,
  purpose: string,
  sealed: string,
): Promise<T | undefined> {
  try {
    const bytes = decode(sealed);
    const cipher = {
      name: 'AES-GCM',
      iv: bytes.subarray(0, IV_BYTES),
      additionalData: encoder.encode(purpose),
    };
    const plain = await crypto.subtle.decrypt(
      cipher,
      await importKey(secret),
      bytes.subarray(IV_BYTES),
    );
    return JSON.parse(new TextDecoder().decode(plain)) as T;
  } catch {
    return undefined;
  }
}
