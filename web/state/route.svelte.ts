export const VIEWS = ['list', 'today', 'timeline', 'sheet', 'download'] as const;
export type View = (typeof VIEWS)[number];

const PAGES = ['add', 'person', 'help'] as const;

/** The view lives in the address's hash, so that back, forward and reload keep it. */
class Route {
  #hash = $state.raw(location.hash);
  /** What stands in place of the views: adding a source, choosing whose records to see, or the help. */
  readonly page = $derived(PAGES.find((page) => `#${page}` === this.#hash));
  readonly view = $derived(VIEWS.find((view) => `#${view}` === this.#hash));

  constructor() {
    addEventListener('hashchange', () => (this.#hash = location.hash));
  }

  go(view: View | (typeof PAGES)[number]): void {
    location.hash = this.#hash = `#${view}`;
  }
}

export const route = new Route();
