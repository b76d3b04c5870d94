import type { HttpBindings } from '@hono/node-server';
import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import type Provider from 'oidc-provider';
import type { InteractionResults } from 'oidc-provider';
import type { Site } from '../endpoints.ts';
import { sandboxPage, type Html } from '../html.ts';
import { knownScopes } from '../scopes.ts';

type NodeApp = { Bindings: HttpBindings };

const typeIn = (scope: string): string | undefined => /^patient\/(\w+)/.exec(scope)?.[1];

function signInForm({ name, patients }: Site, scopes: readonly string[]): Html {
  const people = patients.map(
    (patient, index) =>
      html`<label>
        <input type="radio" name="patient" value="${patient.id}" ${index === 0 ? 'checked' : ''} />
        ${patient.name}
        <small>${patient.summary}</small>
      </label>`,
  );
  const permissions = scopes
    .filter(typeIn)
    .map(
      (scope) =>
        html`<label
          ><input type="checkbox" name="scope" value="${scope}" checked /> ${typeIn(scope)}</label
        >`,
    );
  return sandboxPage(
    `Sign in to ${name}`,
    html`<form method="post">
      <fieldset>
        <legend>Who are you?</legend>
        ${people}
      </fieldset>
      <fieldset>
        <legend>Medlist asks to read</legend>
        ${permissions}
      </fieldset>
      <button name="decision" value="allow">Allow</button>
      <button name="decision" value="deny">Deny</button>
    </form>`,
  );
}

/** Sign-in and consent. A launch from the portal needs neither: `launches` says whose chart is open there. */
export function signIn(
  site: Site,
  provider: () => Provider,
  launches: Map<string, string>,
): Hono<NodeApp> {
  const { acceptedScopes, withoutScope, rejectsUnknownScopes } = site.behaviour;
  const grantable = knownScopes(acceptedScopes, withoutScope);

  async function details({
    env,
  }: Context<NodeApp>): Promise<{ clientId: string; asked: string[]; launch?: string }> {
    const { params } = await provider().interactionDetails(env.incoming, env.outgoing);
    const { client_id: clientId = '', scope = '', launch } = params as Record<string, string>;
    return { clientId, asked: scope.split(' '), launch };
  }

  async function finish(c: Context<NodeApp>, result: InteractionResults): Promise<Response> {
    return c.redirect(
      await provider().interactionResult(c.env.incoming, c.env.outgoing, result),
      303,
    );
  }

  async function allow(
    c: Context<NodeApp>,
    patientId: unknown,
    ticked?: readonly unknown[],
  ): Promise<Response> {
    const accountId = site.patients.find(({ id }) => id === patientId)?.id;
    if (!accountId)
      return finish(c, {
        error: 'invalid_request',
        error_description: 'unknown launch or patient',
      });
    const { clientId, asked } = await details(c);
    const grant = new (provider().Grant)({ accountId, clientId });
    for (const scope of asked) {
      const granted =
        grantable.includes(scope) && (!typeIn(scope) || (ticked ?? asked).includes(scope));
      if (granted) grant.addOIDCScope(scope);
      else grant.rejectOIDCScope(scope);
    }
    return finish(c, { login: { accountId }, consent: { grantId: await grant.save() } });
  }

  const app = new Hono<NodeApp>();
  app.get('/:uid', async (c) => {
    const { asked, launch } = await details(c);
    const offered = asked.filter((scope) => grantable.includes(scope));
    if (rejectsUnknownScopes && offered.length < asked.length)
      return finish(c, { error: 'invalid_scope' });
    if (!launch) return c.html(signInForm(site, offered));
    const patientId = launches.get(launch);
    launches.delete(launch);
    return allow(c, patientId);
  });
  app.post('/:uid', async (c) => {
    const form = await c.req.formData();
    if (form.get('decision') !== 'allow') return finish(c, { error: 'access_denied' });
    return allow(c, form.get('patient'), form.getAll('scope'));
  });
  app.onError((_, c) =>
    c.html(sandboxPage('Sign-in has expired', html`<p>Start the launch again.</p>`), 400),
  );
  return app;
}
