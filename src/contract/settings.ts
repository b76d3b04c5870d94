/** The `<meta>` element by which the page's HTML says if interactions are checked. Its content is `on` or `off`. */
export const INTERACTIONS_META = 'interactions';
