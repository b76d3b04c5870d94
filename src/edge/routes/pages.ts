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

/** The searches that every chart starts with. */
const FIRST_READS = ['MedicationRequest', 'MedicationStatement', 'Patient'];

const escape = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The page's own HTML, with data for its script on the root element. */
async function page(
  c: AppContext,
  status: ContentfulStatusCode,
  data: Record<string, string | undefined>,
): Promise<Response> {
  const html = await (await c.env.ASSETS.fetch(new URL('/', c.req.url))).text();
  const attributes = Object.entries(data).map(([name, value]) =>
    value ? ` data-${name}="${escape(value)}"` : '',
  );
  return c.html(
    html.replace('<html', (tag) => tag + attributes.join('')),
    status,
  );
}

export function problemPage(
  c: AppContext,
  { problem, message, help }: LaunchError,
): Promise<Response> {
  c.set('problem', `${problem}: ${message}`);
  const helpUrl = parseUrl(help);
  return page(c, STATUS[problem], {
    problem,
    retry: c.var.retry,
    help: helpUrl?.protocol === 'https:' ? helpUrl.href : undefined,
  });
}

/** Without the cookie it is the bare page, which then says that the connection has ended. */
export async function connectionPage(c: AppContext): Promise<Response> {
  const connection = await openConnection(c);
  if (!connection) return page(c, 200, {});
  // The EHR is at work while the browser is still fetching the script.
  const preloads = FIRST_READS.map(
    (type) =>
      `</api/connections/${connection.id}/fhir/${type}>; rel=preload; as=fetch; crossorigin`,
  );
  c.header('Link', preloads.join(', '));
  return page(c, 200, { connection: JSON.stringify(statusOf(connection)) });
}
