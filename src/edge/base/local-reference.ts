import { parseUrl, pathBelow } from './urls.ts';

/** Real ids are longer than FHIR's 64 characters, and less tidy. None is all dots. */
const RELATIVE =
  /^\/?([A-Z][A-Za-z]+)\/((?!\.+(?:\/|$))[\w.~:+=@$|-]{1,256})(?:\/_history\/[\w.-]+)?$/;

export interface Target {
  readonly type: string;
  readonly id: string;
}

/** What a reference names on the server at `base`. Undefined for anything on another. */
export function localReference(reference: string | undefined, base: string): Target | undefined {
  // Nearly all are relative, and need no parser.
  const url = reference?.includes(':') ? parseUrl(reference) : undefined;
  const [, type, id] = RELATIVE.exec((url ? pathBelow(base, url) : reference) ?? '') ?? [];
  return type && id ? { type, id } : undefined;
}
