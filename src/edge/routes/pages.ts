import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { LaunchProblem } from '../../contract/index.ts';
import { parseUrl } from '../base/index.ts';
import { openConnection, statusOf, type AppContext } from '../connection/index.ts';
import type { LaunchError } from '../smart/index.ts';

const STATUS: Record<LaunchProblem, ContentfulStatusCode> = {
  'unknown-provider': 400,
  'provider-unreachable': 502,
  'access-denied': 403,
  'sign-in-failed': 400,
  'launch-expired': 400,
  'needs-new-tab': 400,
  'no-patient': 400,
  'too-many-launches': 429,
  misconfigured: 500,
};

/** The build names each language's first catalogue in the HTML. See src/scripts/preloads.ts. */
const CATALOGUE = /<meta name="catalogue-(\w+)" content="([^"]+)">/g;

const escape = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Has the browser fetch the words that the script will most likely want, alongside the script and not after it. */
function withCatalogue(html: string, acceptLanguage = ''): string {
  const paths = new Map(
    [...html.matchAll(CATALOGUE)].map(([, language, path]) => [language, path]),
  );
  const wishes = acceptLanguage.split(',').map((wish) => wish.trim().slice(0, 2).toLowerCase());
  const path = paths.get(wishes.find((language) => paths.has(language)) ?? 'en');
  const preload = path ? `<link rel="modulepreload" crossorigin href="${path}">` : '';
  return html.replace('</head>', (tag) => preload + tag);
}

async function builtHtml(c: AppContext): Promise<string> {
  const response = await c.env.ASSETS.fetch(new URL('/', c.req.url));
  return withCatalogue(await response.text(), c.req.header('accept-language'));
}

/** The page's own HTML, with data for its script on the root element. */
function page(
  c: AppContext,
  html: string,
  status: ContentfulStatusCode,
  data: Record<string, string | undefined>,
): Response {
  c.set('isMessage', !data.connection);
  const attributes = Object.entries(data).map(([name, value]) =>
    value ? ` data-${name}="${escape(value)}"` : '',
  );
  return c.html(
    html.replace('<html', (tag) => tag + attributes.join('')),
    status,
  );
}

export async function problemPage(
  c: AppContext,
  { problem, message, help }: LaunchError,
): Promise<Response> {
  c.set('problem', `${problem}: ${message}`);
  const helpUrl = parseUrl(help);
  return page(c, await builtHtml(c), STATUS[problem], {
    problem,
    retry: c.var.retry,
    help: helpUrl?.protocol === 'https:' ? helpUrl.href : undefined,
  });
}

/** Without the cookie it is the bare page, which then says that the connection has ended. */
export async function connectionPage(c: AppContext): Promise<Response> {
  const [connection, html] = await Promise.all([openConnection(c), builtHtml(c)]);
  if (!connection) return page(c, html, 200, {});

  return page(c, html, 200, { connection: JSON.stringify(statusOf(connection)) });
}
