import { Hono } from 'hono';
import { routePath } from 'hono/route';
import type { App } from './env.ts';
import { securityHeaders } from './headers.ts';
import { log } from './log.ts';
import { registryOf } from './registrations/registry.ts';
import { callback } from './routes/callback.ts';
import { connections } from './routes/connections.ts';
import { launch, limitLaunches } from './routes/launch.ts';
import { outcome } from './routes/outcome.ts';
import { connectionPage, problemPage } from './routes/pages.ts';
import { LaunchError } from './smart/launch-error.ts';
import { publicKeys } from './smart/keys.ts';
import { isConfidential } from './urls.ts';

export { ConnectionStore } from './connection/store.ts';

const app = new Hono<App>();

app.use(async (c, next) => {
  const started = Date.now();
  await next();
  const { registration, problem } = c.var;
  for (const [name, value] of Object.entries(securityHeaders(registration))) c.res.headers.set(name, value);
  const ms = Date.now() - started;
  log({ event: 'request', route: routePath(c, -1), status: c.res.status, iss: registration?.iss, problem, ms });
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
app.get('/api/providers', (c) => c.body(registryOf(c.env).providersJson, 200, { 'Content-Type': 'application/json' }));
app.route('/api/connections', connections);

app.notFound((c) =>
  c.req.path.startsWith('/api/') ? outcome(c, { failure: 'not-allowed' }) : c.text('Not found', 404),
);

app.onError((error, c) => {
  if (error instanceof LaunchError) return problemPage(c, error);
  // Only the name is logged, as a message may quote a record or a token.
  if (!c.req.path.startsWith('/api/')) return problemPage(c, new LaunchError('misconfigured', error.name));
  const response = outcome(c, { failure: 'failed' });
  c.set('problem', error.name);
  return response;
});

export default app;
