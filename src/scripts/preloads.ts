import type { HtmlTagDescriptor, Plugin } from 'vite';

const APP = '/web/app/start.ts';
const FIRST_CATALOGUE = /\/src\/languages\/(\w\w)\/first\.ts$/;

/**
 * Names in the HTML what the first list needs beside the script, so that it does not wait for the script to ask.
 * The app loads at once, on the start page too, and is then cached when a sign-in returns. Of the catalogues, the
 * edge preloads the one for the browser's language.
 */
export function preloads(): Plugin {
  return {
    name: 'medlist-preloads',
    transformIndexHtml(_, { bundle = {} }) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const app = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(APP)));
      const entry = chunks.find(({ isEntry }) => isEntry);
      const appFiles = app
        ? [app.fileName, ...app.imports].filter((name) => name !== entry?.fileName)
        : [];
      return Object.values(bundle).flatMap((file): HtmlTagDescriptor[] => {
        const href = `/${file.fileName}`;
        if (appFiles.includes(file.fileName))
          return [
            {
              tag: 'link',
              attrs: { rel: 'modulepreload', crossorigin: true, fetchpriority: 'low', href },
              injectTo: 'head',
            },
          ];
        const language =
          file.type === 'chunk' && FIRST_CATALOGUE.exec(file.facadeModuleId ?? '')?.[1];
        if (!language) return [];
        return [
          {
            tag: 'meta',
            attrs: { name: `catalogue-${language}`, content: href },
            injectTo: 'head',
          },
        ];
      });
    },
  };
}
