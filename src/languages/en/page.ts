export const page = {
  language: 'Language',
};

export type PageCatalogue = typeof page;
