/**
 * A local EHR with made-up patients: options in, a running server and its registrations out.
 *
 * @example
 * const sandbox = await startSandbox();
 */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { cors } from 'hono/cors';
import type Provider from 'oidc-provider';
import type { Registration } from '../edge/registrations/index.ts';
import { localDay } from '../medications/model/index.ts';
import { CLIENT_IDS } from './auth/clients.ts';
import { createProvider } from './auth/provider.ts';
import { signIn } from './auth/sign-in.ts';
import { WELL_BEHAVED, type Behaviour } from './behaviour.ts';
import { ENDPOINTS, type Endpoint, type Site } from './endpoints.ts';
import { fhirServer } from './fhir/server.ts';
import { sandboxPatients, type SandboxPatient } from './patients/index.ts';
import { portal } from './portal.ts';

export interface SandboxOptions {
  readonly patients?: readonly SandboxPatient[];
  readonly endpoints?: readonly Endpoint[];
  /** For every endpoint, over its own. */
  readonly behaviour?: Partial<Behaviour>;
  /** As `localhost` it is another site than a viewer on 127.0.0.1, as a real EHR would be. */
  readonly hostname?: '127.0.0.1' | 'localhost';
}

export interface Sandbox {
  readonly url: string;
  /** What a viewer needs to know of the sandbox. */
  readonly registrations: readonly Registration[];
  /** Tells the sandbox where the viewer is. */
  admit(viewerUrl: string): void;
  /** An EHR launch, good once. By default it is from the first endpoint that has the patient. */
  launchUrl(patientId: string, endpointId?: string): string;
  standaloneUrl(endpointId?: string): string;
  close(): Promise<void>;
}

function sitesAt(url: string, options: SandboxOptions): Site[] {
  const today = localDay(new Date());
  const { endpoints = ENDPOINTS, patients = sandboxPatients(today) } = options;
  return endpoints.map((endpoint) => ({
    ...endpoint,
    behaviour: { ...WELL_BEHAVED, ...endpoint.behaviour, ...options.behaviour },
    base: `${url}/${endpoint.id}/fhir`,
    issuer: `${url}/${endpoint.id}/auth`,
    patients:
      endpoint.ownPatients?.(today) ??
      patients.filter(({ version }) => version === endpoint.version),
  }));
}

function registrationOf({ name, base, registration }: Site): Registration {
  const clientId = CLIENT_IDS[registration?.auth ?? 'public'];
  return { name, town: 'Exampleton', iss: base, clientId, ...registration };
}

/** oidc-provider is a Koa app, so its share of the paths bypasses Hono. */
function dispatch(
  providers: ReadonlyMap<string, () => Provider>,
  rest: RequestListener,
): RequestListener {
  return (request, response) => {
    const [, id = '', path] = /^\/([\w-]+)\/auth(\/.*)$/.exec(request.url ?? '') ?? [];
    const provider = providers.get(id)?.();
    if (!provider) return rest(request, response);
    void provider.callback()(
      Object.assign(request, { baseUrl: `/${id}/auth`, url: path }),
      response,
    );
  };
}

export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  // Longer than workerd keeps an idle socket, or it could send a request down one that is closing.
  const server = createServer({ keepAliveTimeout: 120_000 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://${options.hostname ?? '127.0.0.1'}:${(server.address() as AddressInfo).port}`;
  const sites = sitesAt(url, options);
  const launches = new Map<string, string>();
  let viewerUrl = '';

  function viewerLaunch(site: Site | undefined, context = {}): string {
    if (!site) throw new Error('The sandbox has no such endpoint or patient.');
    return `${viewerUrl}/launch?${new URLSearchParams({ iss: site.base, ...context })}`;
  }

  function launchUrl(patientId: string, endpointId?: string): string {
    const launch = randomUUID();
    launches.set(launch, patientId);
    const holders = sites.filter(({ patients }) => patients.some(({ id }) => id === patientId));
    return viewerLaunch(
      holders.find(({ id }) => id === (endpointId ?? id)),
      { launch },
    );
  }

  const app = portal(sites, launchUrl);
  // For apps that call the EHR from the browser. Medlist does not.
  app.use('/:site/fhir/*', cors({ origin: () => viewerUrl, maxAge: 600 }));
  const providers = new Map<string, () => Provider>();
  for (const site of sites) {
    let made: Provider | undefined;
    const provider = (): Provider => (made ??= createProvider(site, () => viewerUrl));
    providers.set(site.id, provider);
    app.route(`/${site.id}/fhir`, fhirServer(site, provider));
    app.route(`/${site.id}/sign-in`, signIn(site, provider, launches));
  }
  server.on(
    'request',
    dispatch(providers, getRequestListener(app.fetch, { overrideGlobalObjects: false })),
  );

  return {
    url,
    registrations: sites.map(registrationOf),
    admit: (admitted) => void (viewerUrl = admitted),
    launchUrl,
    standaloneUrl: (endpointId) => viewerLaunch(sites.find(({ id }) => id === (endpointId ?? id))),
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
