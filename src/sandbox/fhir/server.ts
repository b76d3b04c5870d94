import { setTimeout } from 'node:timers/promises';
import { Hono } from 'hono';
import type Provider from 'oidc-provider';
import type { Site } from '../endpoints.ts';
import type { SandboxPatient } from '../patients/index.ts';
import { permits } from '../scopes.ts';
import { capabilityStatement, smartConfiguration } from './discovery.ts';
import { keyOf, pageNumber, searchIn, searchset, type Search } from './search.ts';

type Bearer = { Variables: { patient: SandboxPatient; scope: string } };
type Refusal = [status: number, code: string, diagnostics: string];

const FHIR_JSON = { 'content-type': 'application/fhir+json' };

function refuse({ behaviour }: Site, [status, code, diagnostics]: Refusal): Response {
  if (behaviour.errors === 'empty') return new Response(null, { status });
  if (behaviour.errors === 'html')
    return new Response(`<h1>${status}</h1>`, { status, headers: { 'content-type': 'text/html' } });
  const issue = [{ severity: 'error', code, diagnostics }];
  return Response.json({ resourceType: 'OperationOutcome', issue }, { status, headers: FHIR_JSON });
}

function whyRefused(
  { behaviour }: Site,
  search: Search,
  { patient, scope }: Bearer['Variables'],
): Refusal | undefined {
  const { type, parameters } = search;
  const { statementStatus, include, needsIntent, failingPage } = behaviour;
  const knownIntents = /^(order|plan)(,(order|plan))?$/.test(parameters.get('intent') ?? '');
  if (type === 'MedicationStatement' && statementStatus !== 200)
    return [statementStatus, 'processing', 'No statements'];
  if (!permits(scope, type, 's')) return [403, 'forbidden', `No scope to search ${type}`];
  if (parameters.get('patient')?.replace('Patient/', '') !== patient.id)
    return [403, 'forbidden', 'Not this patient'];
  if (include === 'refused' && parameters.has('_include'))
    return [400, 'invalid', 'Unknown parameter _include'];
  if (needsIntent && type === 'MedicationRequest' && !knownIntents)
    return [403, 'forbidden', 'Search with intent'];
  return pageNumber(search) === failingPage
    ? [500, 'exception', 'This page always fails']
    : undefined;
}

/** A read-only FHIR endpoint that checks the token, its scopes and its patient. */
export function fhirServer(site: Site, provider: () => Provider): Hono<Bearer> {
  const app = new Hono<Bearer>();
  app.use(async (_, next) => {
    if (site.behaviour.latencyMs > 0) await setTimeout(site.behaviour.latencyMs);
    await next();
  });
  app.get('/metadata', (c) => c.json(capabilityStatement(site), 200, FHIR_JSON));
  app.get('/.well-known/smart-configuration', (c) =>
    site.behaviour.discovery === 'well-known' ? c.json(smartConfiguration(site)) : c.notFound(),
  );

  app.use(async (c, next) => {
    const bearer = /^Bearer (.+)$/.exec(c.req.header('authorization') ?? '')?.[1];
    const token = bearer ? await provider().AccessToken.find(bearer) : undefined;
    const patient = site.patients.find(({ id }) => id === token?.accountId);
    if (!token || !patient) return refuse(site, [401, 'login', 'No valid token']);
    if (!c.req.header('accept')?.includes('json'))
      return refuse(site, [406, 'not-supported', 'Only JSON is served']);
    c.set('patient', patient);
    c.set('scope', token.scope ?? '');
    return next();
  });

  app.get('/:type/:id', (c) => {
    const { type, id } = c.req.param();
    if (!permits(c.var.scope, type, 'r'))
      return refuse(site, [403, 'forbidden', `No scope to read ${type}`]);
    const resource = c.var.patient.resources.find(
      (candidate) => keyOf(candidate) === `${type}/${id}`,
    );
    return resource
      ? Response.json(resource, { headers: FHIR_JSON })
      : refuse(site, [404, 'not-found', 'Not in this chart']);
  });
  app.get('/:type?', (c) => {
    const search = searchIn(c.req.param('type') ?? '', new URL(c.req.url).searchParams);
    const refusal = whyRefused(site, search, c.var);
    return refusal
      ? refuse(site, refusal)
      : Response.json(searchset(site, c.var.patient, search), { headers: FHIR_JSON });
  });
  return app;
}
