import { Hono, type Handler } from 'hono';
import { SEARCHED_TYPES, type Failed, type Query } from '../../contract/index.ts';
import {
  endAllConnections,
  endConnection,
  openConnection,
  statusOf,
  type App,
  type AppContext,
  type OpenConnection,
} from '../connection/index.ts';
import { readBatch, readPatient, search } from '../fhir/index.ts';
import { outcome } from './outcome.ts';
import { streamPages } from './paging-store.ts';

type Answer = (
  connection: OpenConnection,
  query: Query,
  c: AppContext,
) => Promise<object | Failed> | object;

/** A read that takes the named parameters and no others. Nothing that the browser sends goes on to the EHR. */
function read(parameters: readonly string[], answer: Answer): Handler<App> {
  return async (c) => {
    const connection = await openConnection(c);
    if (!connection) return outcome(c, { failure: 'expired' });
    const query = c.req.query();
    if (Object.keys(query).some((name) => !parameters.includes(name)))
      return outcome(c, { failure: 'not-allowed' });
    const result = await answer(connection, query, c);
    if (result instanceof Response) return result;
    return 'failure' in result ? outcome(c, result) : c.json(result);
  };
}

export const connections = new Hono<App>();

// A framed connection's cookie is SameSite=None, so it cannot be what keeps other sites out.
connections.use(async (c, next) => {
  const own = new URL(c.req.url).origin;
  const site = c.req.header('sec-fetch-site');
  const isOwn = site
    ? site === 'same-origin' || site === 'none'
    : (c.req.header('origin') ?? own) === own;
  return isOwn ? next() : outcome(c, { failure: 'not-allowed' });
});

connections.get('/:id', read([], statusOf));
connections.get('/:id/fhir/Patient', read(['link'], readPatient));
connections.get('/:id/fhir/references', read(['batch', 'pick'], readBatch));
for (const type of SEARCHED_TYPES) {
  connections.get(
    `/:id/fhir/${type}`,
    read(['link', 'page'], (connection, query) => search(connection, type, query)),
  );
  connections.get(
    `/:id/pages/${type}`,
    read(['link', 'page'], (connection, query, c) => streamPages(c, connection, type, query)),
  );
}

connections.delete('/all', async (c) => {
  await endAllConnections(c);
  return c.body(null, 204);
});

connections.delete('/:id', async (c) => {
  await endConnection(c, c.req.param('id'));
  return c.body(null, 204);
});
