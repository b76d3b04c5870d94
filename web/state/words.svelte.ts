import type { Catalogue } from '../../src/languages/catalogue.ts';
import { isLanguage, loadCatalogue } from '../../src/languages/index.ts';
import { formatDate, type RecordDate } from '../../src/medications/calendar.ts';

const STORAGE_KEY = 'language';

/** Storage throws in a frame whose cookies are blocked. The choice then lasts for this page only. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The chosen language. The page is not mounted until `start` has loaded it. */
class Words {
  catalogue = $state.raw() as Catalogue;
  readonly page = $derived(this.catalogue.page);
  #wanted = '';

  start(): Promise<void> {
    const stored = withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? '';
    const wishes = [stored, ...navigator.languages].map((tag) => tag.toLowerCase().replace(/-.*/, ''));
    return this.#load(wishes.find(isLanguage) ?? 'en');
  }

  async choose(language: string): Promise<void> {
    await this.#load(language);
    withStorage((storage) => storage.setItem(STORAGE_KEY, language));
  }

  date(date: RecordDate): string {
    return formatDate(date, this.catalogue.locale);
  }

  moment(at: number, dateStyle?: 'long'): string {
    return new Intl.DateTimeFormat(this.catalogue.locale, { dateStyle, timeStyle: 'short' }).format(at);
  }

  async #load(language: string): Promise<void> {
    if (!isLanguage(language)) return;
    this.#wanted = language;
    const catalogue = await loadCatalogue(language);
    // A slow download must not undo a later choice.
    if (this.#wanted !== language) return;
    this.catalogue = catalogue;
    document.documentElement.lang = language;
  }
}

export const words = new Words();
