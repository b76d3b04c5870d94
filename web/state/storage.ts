/** Storage throws in a frame whose cookies are blocked. Nothing is then kept beyond this page. */
export function withStorage<T>(
  kind: 'localStorage' | 'sessionStorage',
  use: (storage: Storage) => T,
): T | undefined {
  try {
    return use(window[kind]);
  } catch {
    return undefined;
  }
}
