export interface DosageCatalogue {
  readonly incomplete: string;
}
