/**
 * What every part of the edge needs: outside JSON, URLs, sealing, the log and the only way out.
 *
 * @example
 * const { status, json } = await send(url, { headers, timeoutSeconds: 20 });
 */
export { fieldsOf, itemsOf, textOf, textsOf, type Json } from './fields.ts';
export { localReference } from './local-reference.ts';
export { log } from './log.ts';
export { MAX_RESPONSE_BYTES, send, type Outbound, type Reply } from './outbound.ts';
export { randomSecret, seal, unseal } from './seal.ts';
export { baseOf, isConfidential, isLoopback, parseUrl, pathBelow } from './urls.ts';
