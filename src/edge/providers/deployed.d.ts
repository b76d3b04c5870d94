/** ehrs.json as `tableOf` writes it. The build makes it, and wrangler.toml gives it this name. */
declare module 'deployed-registrations' {
  const table: string;
  export default table;
}
