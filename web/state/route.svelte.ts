export const VIEWS = ['list', 'today', 'timeline', 'sheet', 'download'] as const;
export type View = (typeof VIEWS)[number];

/** The view lives in the address's hash, so that back, forward and reload keep it. */
class Route {
  #hash = $state.raw(location.hash);
  readonly view = $derived(VIEWS.find((view) => `#${view}` === this.#hash));

  constructor() {
    addEventListener('hashchange', () => (this.#hash = location.hash));
  }

  go(view: View): void {
    location.hash = this.#hash = `#${view}`;
  }
}

export const route = new Route();
