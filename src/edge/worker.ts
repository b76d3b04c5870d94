/**
 * The Worker: a browser's request in, a SMART launch or one patient's records out.
 *
 * @example
 * GET /launch?iss=https://ehr.example/fhir  // signs in, and ends on /c/<connection>
 */
import { Hono } from 'hono';
import { routePath } from 'hono/route';
import { PROVIDERS_PATH } from '../contract/index.ts';
import { isConfidential, log } from './base/index.ts';
import type { App } from './connection/index.ts';
import {
  callback,
  connectionPage,
  connections,
  launch,
  limitLaunches,
  outcome,
  problemPage,
  securityHeaders,
} from './routes/index.ts';
import { LaunchError, publicKeys } from './smart/index.ts';

// Stored connections belong to the class of this name.
export { PagingStore as ConnectionStore } from './routes/index.ts';

const app = new Hono<App>();

app.use(async (c, next) => {
  const started = Date.now();
  await next();
  const { registration, problem, isMessage } = c.var;
  for (const [name, value] of Object.entries(securityHeaders(registration, isMessage)))
    c.res.headers.set(name, value);
  const ms = Date.now() - started;
  log({
    event: 'request',
    route: routePath(c, -1),
    status: c.res.status,
    iss: registration?.iss,
    problem,
    ms,
  });
});

app.use(async (c, next) => {
  const url = new URL(c.req.url);
  if (isConfidential(url)) return next();
  return c.redirect(`https://${url.host}${url.pathname}${url.search}`, 308);
});

app.get('/health', (c) => c.json({ status: 'ok' }));
app.get('/.well-known/jwks.json', (c) => c.json({ keys: publicKeys(c.env) }));
app.get('/launch', limitLaunches, launch);
app.get('/callback', limitLaunches, callback);
app.get('/c/:id', connectionPage);
app.get('/api/providers', async (c) => {
  const { ok, body } = await c.env.ASSETS.fetch(new URL(PROVIDERS_PATH, c.req.url));
  if (!ok || !body) return outcome(c, { failure: 'failed' });
  return c.body(body, 200, { 'Content-Type': 'application/json' });
});
app.route('/api/connections', connections);

app.notFound((c) =>
  c.req.path.startsWith('/api/')
    ? outcome(c, { failure: 'not-allowed' })
    : c.text('Not found', 404),
);

app.onError((error, c) => {
  if (error instanceof LaunchError) return problemPage(c, error);
  // Only the name is logged, as a message may quote a record or a token.
  if (!c.req.path.startsWith('/api/'))
    return problemPage(c, new LaunchError('misconfigured', error.name));
  const response = outcome(c, { failure: 'failed' });
  c.set('problem', error.name);
  return response;
});

export default app;
