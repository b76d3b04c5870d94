import { Hono } from 'hono';
import { html } from 'hono/html';
import type { Site } from './endpoints.ts';
import { sandboxPage, type Html } from './html.ts';
import type { SandboxPatient } from './patients/index.ts';

type LaunchUrl = (patientId: string, endpointId: string) => string;

function patientItem(site: Site, { id, name, summary }: SandboxPatient): Html {
  return html`<li>
    <a href="/${site.id}/launch/${id}">${name}</a> ·
    <a href="/${site.id}/frame/${id}" aria-label="In a frame: ${name}">in a frame</a>
    <small>${summary}</small>
  </li>`;
}

/** Endpoints that share their patients with an earlier one offer only the first of them. */
function siteSection(site: Site, index: number, sites: readonly Site[]): Html {
  const repeats = sites.findIndex(({ patients }) => patients[0] === site.patients[0]) < index;
  const patients = repeats ? site.patients.slice(0, 1) : site.patients;
  return html`<h2>${site.name}</h2>
    <ul>
      ${patients.map((patient) => patientItem(site, patient))}
    </ul>`;
}

/** Launches the viewer as an EHR would: with a patient already chosen, in this tab or in a frame. */
export function portal(sites: readonly Site[], launchUrl: LaunchUrl): Hono {
  const app = new Hono();
  const intro = html`<p>Choose a patient to open their medicines in Medlist.</p>`;
  app.get('/', (c) =>
    c.html(sandboxPage('Patient portal', html`${intro}${sites.map(siteSection)}`)),
  );
  app.get('/:site/:how{launch|frame}/:patient', (c) => {
    const site = sites.find(({ id }) => id === c.req.param('site'));
    const patient = site?.patients.find(({ id }) => id === c.req.param('patient'));
    if (!site || !patient) return c.notFound();
    const url = launchUrl(patient.id, site.id);
    if (c.req.param('how') === 'launch') return c.redirect(url);
    return c.html(
      sandboxPage(`Chart of ${patient.name}`, html`<iframe title="Medlist" src="${url}"></iframe>`),
    );
  });
  return app;
}
