import { html, raw } from 'hono/html';

export type Html = ReturnType<typeof html>;

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
  body { max-width: 52rem; margin: 0 auto; padding: 1rem 1.25rem 3rem }
  header { border-bottom: 3px solid #b45309; font-weight: 600 }
  ul { list-style: none; padding: 0 }
  li, fieldset label { display: block; padding: .5rem 0; border-top: 1px solid #8884 }
  small { display: block }
  fieldset { margin: 0 0 1.5rem; border: 0; padding: 0 }
  legend { font-size: 1.15rem; font-weight: 600; padding: .5rem 0 }
  button { font: inherit; padding: .5rem 1.5rem; margin-right: .5rem }
  iframe { width: 100%; height: 75vh; border: 1px solid #888 }`;

/** Plain on purpose, so that nobody takes the sandbox for the viewer. */
export function sandboxPage(title: string, body: Html): Html {
  // prettier-ignore
  return html`<!doctype html>
<html lang="en">
  <meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
  <title>${title}</title><style>${raw(STYLE)}</style>
  <header><p>Sandbox EHR: every patient here is made up</p></header>
  <main><h1>${title}</h1>${body}</main>
</html>`;
}
