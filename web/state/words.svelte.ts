import { withStorage } from './storage.ts';
import {
  isLanguage,
  loadCatalogue,
  loadFirstCatalogue,
  type FirstCatalogue,
  type Catalogue,
  type ViewsCatalogue,
} from '../../src/languages/index.ts';
import { formatDate, type RecordDate } from '../../src/medications/model/index.ts';

const STORAGE_KEY = 'language';

/** The chosen language. The page is not mounted until `start` has loaded it. */
class Words {
  catalogue = $state.raw() as FirstCatalogue;
  readonly page = $derived(this.catalogue.page);
  /** Here for whatever was loaded through `OnDemand`. */
  whole = $state.raw() as Catalogue;
  readonly views: ViewsCatalogue = $derived(this.whole.views);
  #wanted = '';
  #needsWhole = false;

  start(): Promise<void> {
    const stored = withStorage('localStorage', (storage) => storage.getItem(STORAGE_KEY)) ?? '';
    const wishes = [stored, ...navigator.languages].map((tag) =>
      tag.toLowerCase().replace(/-.*/, ''),
    );
    return this.#load(wishes.find(isLanguage) ?? 'en');
  }

  async choose(language: string): Promise<void> {
    try {
      await this.#load(language);
      withStorage('localStorage', (storage) => storage.setItem(STORAGE_KEY, language));
    } catch (error) {
      this.#wanted = this.catalogue.language;
      throw error;
    }
  }

  loadWhole(): Promise<void> {
    this.#needsWhole = true;
    return this.#load(this.#wanted);
  }

  date(date: RecordDate): string {
    return formatDate(date, this.catalogue.locale);
  }

  /** "11–17 December 2026". */
  range(start: RecordDate, end: RecordDate): string {
    const format = new Intl.DateTimeFormat(this.catalogue.locale, {
      dateStyle: 'long',
      timeZone: 'UTC',
    });
    return format.formatRange(new Date(start.first), new Date(end.last));
  }

  moment(at: number, dateStyle?: 'long'): string {
    return new Intl.DateTimeFormat(this.catalogue.locale, { dateStyle, timeStyle: 'short' }).format(
      at,
    );
  }

  async #load(language: string): Promise<void> {
    this.#wanted = language;
    const [catalogue, whole] = await Promise.all([
      loadFirstCatalogue(language),
      this.#needsWhole && loadCatalogue(language),
    ]);
    if (whole) this.whole ??= whole;
    // A slow download must not undo a later choice.
    if (this.#wanted !== language) return;
    if (whole) this.whole = whole;
    this.catalogue = catalogue;
    document.documentElement.lang = language;
  }
}

export const words = new Words();
