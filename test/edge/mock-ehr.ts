import { createHash, randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { startViewer, type Viewer, type ViewerOptions } from '../../src/cli/start-viewer.ts';
import type { Registration } from '../../src/edge/registrations/schema.ts';
import { redirect, startServer, status, type Call } from './mock-server.ts';
import { Visitor } from './visitor.ts';

export const request = (id: string, more = {}, patient = 'pat') => ({
  resourceType: 'MedicationRequest',
  id,
  status: 'active',
  intent: 'order',
  subject: { reference: `Patient/${patient}` },
  medicationCodeableConcept: { text: `Medicine ${id}` },
  ...more,
});

export const statement = (id: string, patient = 'pat') =>
  request(id, { resourceType: 'MedicationStatement' }, patient);

export const dispense = (id: string, more = {}, patient = 'pat') =>
  request(id, { resourceType: 'MedicationDispense', status: 'completed', ...more }, patient);

export const referring = (id: string, reference: string) =>
  request(id, { medicationCodeableConcept: undefined, medicationReference: { reference } });

export const bundle = (resources: object[], next?: string) => ({
  resourceType: 'Bundle',
  type: 'searchset',
  link: next === undefined ? [] : [{ relation: 'next', url: next }],
  entry: resources.map((resource) => ({ resource })),
});

/** `usual` gives the well-behaved answer, which is also sent when a script returns nothing. */
type Script = (call: Call, usual: () => any) => unknown;

/**
 * The viewer in workerd, an EHR that each test scripts, and a server elsewhere that must never be called.
 * Each variant is a registration of the same EHR under `/<variant>/fhir`; `plain` has no options.
 * The launch id is the patient's id.
 */
export function useMockEhr(
  variants: Record<string, Partial<Registration>> = {},
  options: Partial<ViewerOptions> = {},
) {
  const scripts = new Map<string, Script>();
  const authorizations = new Map<string, URLSearchParams>();
  const patientOfToken = new Map<string, string>();
  let server: Awaited<ReturnType<typeof startServer>>;
  let foreign: typeof server;
  let viewer: Viewer;

  function issue(patient: string, more = {}) {
    const [access_token, refresh_token] = [`access-${randomUUID()}`, `refresh-${randomUUID()}`];
    patientOfToken.set(access_token, patient).set(refresh_token, patient);
    return { access_token, refresh_token, token_type: 'Bearer', expires_in: 3600, ...more };
  }

  function token({ form }: Call) {
    const refreshed = patientOfToken.get(form.get('refresh_token')!);
    if (refreshed && patientOfToken.delete(form.get('refresh_token')!)) return issue(refreshed);
    const asked = authorizations.get(form.get('code')!);
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    if (asked?.get('code_challenge') !== challenge) return status(400, { error: 'invalid_grant' });
    const patient = asked.get('launch') ?? 'pat';
    return issue(patient, { patient, scope: asked.get('scope') });
  }

  function authorize({ query }: Call) {
    // Characters that a token request must encode.
    const code = `code+${randomUUID()}&=/`;
    authorizations.set(code, query);
    return redirect(
      `${query.get('redirect_uri')}?${new URLSearchParams({ code, state: query.get('state')! })}`,
    );
  }

  function usual(route: string, call: Call) {
    if (route === '.well-known/smart-configuration') {
      const [authorization_endpoint, token_endpoint, revocation_endpoint] = [
        'authorize',
        'token',
        'revoke',
      ].map((name) => `${server.url}/${name}`);
      return { authorization_endpoint, token_endpoint, revocation_endpoint };
    }
    if (route === 'authorize') return authorize(call);
    if (route === 'token') return token(call);
    if (route === 'revoke') return {};
    if (!/^[A-Z]/.test(route)) return status(404);
    const patient = patientOfToken.get(
      call.headers.get('authorization')?.replace('Bearer ', '') ?? '',
    );
    if (!patient) return status(401);
    const [type, id] = route.split('/');
    if (id)
      return {
        resourceType: type,
        id,
        ...(type === 'Patient' && { name: [{ text: `Name of ${id}` }] }),
      };
    const subject = call.query.get('patient') ?? patient;
    if (type === 'MedicationRequest') return bundle([request(`order-of-${subject}`, {}, subject)]);
    return bundle(
      type === 'MedicationStatement' ? [statement(`report-of-${subject}`, subject)] : [],
    );
  }

  const routeOf = ({ path }: Call) => path.replace(/^(\/\w+\/fhir\b)?\/?/, '');

  const ehr = {
    logs: [] as string[],
    get url() {
      return server.url;
    },
    get viewerUrl() {
      return viewer.url;
    },
    get stateDirectory() {
      return viewer.stateDirectory;
    },
    get foreignUrl() {
      return foreign.url;
    },
    base: (variant = 'plain') => `${server.url}/${variant}/fhir`,
    launchUrl: (variant = 'plain', launch = 'pat') =>
      `${viewer.url}/launch?${new URLSearchParams({ iss: ehr.base(variant), ...(launch && { launch }) })}`,
    launch: (variant?: string, launch?: string) =>
      new Visitor().visit(ehr.launchUrl(variant, launch)),
    connect: (variant?: string, launch?: string) =>
      new Visitor().connect(ehr.launchUrl(variant, launch)),
    load: async (variant?: string) => (await ehr.connect(variant)).load(),
    /** A route is a path below the FHIR base or the root: `token`, `Patient/pat`, or `Medication/*` for any id. */
    on: (route: string, script: Script) => void scripts.set(route, script),
    /** Changes fields of the usual answer. */
    amend: (route: string, fields: object) =>
      ehr.on(route, (_, usual) => ({ ...usual(), ...fields })),
    calls: (route?: string) =>
      server.calls.filter((call) => route === undefined || routeOf(call) === route),
    refreshes: () =>
      ehr.calls('token').filter(({ form }) => form.get('grant_type') === 'refresh_token'),
    /** As when the EHR ends its access tokens early. */
    dropAccessTokens() {
      for (const key of patientOfToken.keys())
        if (key.startsWith('access')) patientOfToken.delete(key);
    },
  };

  beforeAll(async () => {
    foreign = await startServer();
    server = await startServer(async (call) => {
      const route = routeOf(call);
      const script = scripts.get(route) ?? scripts.get(route.replace(/\/.*/, '/*'));
      return (await script?.(call, () => usual(route, call))) ?? usual(route, call);
    });
    const registrations = Object.entries({ plain: {}, ...variants }).map(
      ([variant, fields]: [string, any]) => ({
        name: 'Mock Health',
        clientId: 'viewer',
        ...fields,
        iss: ehr.base(variant) + (fields.iss ?? ''),
      }),
    );
    viewer = await startViewer({ registrations, onLog: (line) => ehr.logs.push(line), ...options });
  });
  beforeEach(() => {
    scripts.clear();
    server.calls.length = foreign.calls.length = ehr.logs.length = 0;
  });
  afterEach(() => expect(foreign.calls.map(({ url }) => url.href)).toEqual([]));
  afterAll(async () => {
    await viewer.close();
    server.close();
    foreign.close();
  });
  return ehr;
}
