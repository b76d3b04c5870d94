import { asObject, asText } from './guards.ts';

/** A reference or a `fullUrl`, taken apart. */
export interface Address {
  /** The server, for an absolute address. */
  readonly base?: string | undefined;
  readonly type?: string | undefined;
  readonly id: string;
}

const RESTFUL = /^(?:(https?:\/\/.+)\/|.*\/)?([A-Z][A-Za-z]+)\/([^/]+)$/;

/** Servers spell their own base with and without TLS, a default port and capitals, so none of these count. */
export function serverOf(base: string): string {
  return base.toLowerCase().replace(/^https?:\/\/|:(443|80)(?=\/|$)|\/$/g, '');
}

/** The version is dropped: a resource is always read in its newest one. */
export function parseAddress(text: string): Address {
  const match = RESTFUL.exec(
    text.includes('/_history/') ? text.replace(/\/_history\/.*/, '') : text,
  );
  if (match)
    return { base: match[1] && serverOf(match[1]), type: match[2], id: match[3] as string };
  return { id: text.replace(/^urn:(uuid|oid):/, '') };
}

/** The address in a Reference. Some servers put it where the Reference should be. */
export function addressIn(reference: unknown): string | undefined {
  return asText(asObject(reference)?.reference ?? reference);
}

export function identifierKey(identifier: unknown): string | undefined {
  const { system, value } = asObject(identifier) ?? {};
  return asText(value) && `${asText(system) ?? ''}|${asText(value)}`;
}
