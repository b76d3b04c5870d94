/** Made by src/scripts/tables-as-data.ts. */
declare module 'virtual:tables' {
  /** Must be done before the medication logic is imported. */
  export function loadTables(): Promise<void>;
}
