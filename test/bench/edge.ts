/** What a request costs the edge, and the time that it adds. All load goes to loopback and is bounded in count. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { startViewer, type Viewer } from '../../src/cli/start-viewer.ts';
import { Visitor } from '../edge/visitor.ts';
import { PAGES, startEhr, type Ehr } from './ehr.ts';
import { median, ms, percentile, timed, type Row } from './figures.ts';

const CONNECTIONS = 100;
const REQUESTS_EACH = 10;
/** It runs in the Durable Object, which has 30 seconds. */
const STREAM = `${PAGES} pages of 50 in one answer`;
const agent = new Agent({ keepAlive: true });

/** All of workerd's threads, so the Durable Object and the runtime's own work count too. Linux alone tells this. */
function cpuTime({ pid }: Viewer) {
  const tasks = `/proc/${pid}/task`;
  if (!existsSync(tasks)) return NaN;
  return readdirSync(tasks).reduce(
    (sum, task) => sum + parseFloat(readFileSync(`${tasks}/${task}/schedstat`, 'utf8')) / 1e6,
    0,
  );
}

/** Lighter than `fetch`, as the client shares the machine. */
function download(url: string, cookie = '') {
  return new Promise((resolve, reject) => {
    get(url, { agent, headers: { cookie }, signal: AbortSignal.timeout(30_000) }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered ${response.statusCode}.`));
      response.resume().on('end', resolve);
    }).on('error', reject);
  });
}

/** Opens the connections one request at a time, and charges each kind of request with what it used. */
async function connectAll(ehr: Ehr, viewer: Viewer) {
  const costs = new Map<string, { cpu: number[]; calls: number[] }>();
  async function charge(kind: string, request: () => Promise<Response>) {
    const [cpu, calls] = [cpuTime(viewer), ehr.calls];
    const response = await request();
    if (response.status >= 400) throw new Error(`${kind} answered ${response.status}.`);
    const cost = costs.get(kind) ?? costs.set(kind, { cpu: [], calls: [] }).get(kind)!;
    cost.cpu.push(cpuTime(viewer) - cpu);
    cost.calls.push(ehr.calls - calls);
    return response;
  }

  const connections = [];
  for (let index = 0; index < CONNECTIONS; index++) {
    const visitor = new Visitor();
    const next = (response: Response) =>
      visitor.request(new URL(response.headers.get('location')!, viewer.url));
    const launched = await charge('launch', () =>
      visitor.request(
        `${viewer.url}/launch?${new URLSearchParams({ iss: ehr.registration.iss, launch: 'launch' })}`,
      ),
    );
    const signedIn = await next(launched);
    const calledBack = await charge('callback', () => next(signedIn));
    const api = `${viewer.url}${calledBack.headers.get('location')!.replace('/c/', '/api/connections/')}/fhir`;
    const page: any = await (
      await charge('a page of 50 records', () => visitor.request(`${api}/MedicationRequest`))
    ).json();
    const [{ handle, references }] = page.batches;
    await charge(`a batch of ${references.length} Medications`, () =>
      visitor.request(`${api}/references?batch=${handle}&pick=${[...references.keys()]}`),
    );
    await charge(STREAM, async () => {
      const response = await visitor.request(api.replace(/fhir$/, 'pages/MedicationRequest'));
      await response.clone().text();
      return response;
    });
    connections.push({
      url: `${api}/MedicationRequest`,
      cookie: [...visitor.cookies].map((pair) => pair.join('=')).join('; '),
    });
  }

  const rows = [...costs].map(([kind, { cpu, calls }]): Row => {
    const limit = kind === STREAM ? 30_000 : 10;
    return {
      what: `Edge, ${kind}: CPU (median, 95th), EHR calls`,
      measured: `${ms(median(cpu))}, ${ms(percentile(cpu, 0.95))}, ${Math.max(...calls)}`,
      target: `${kind === STREAM ? '30 s' : '10 ms'}, 50`,
      holds: Number.isNaN(cpu[0])
        ? undefined
        : percentile(cpu, 0.95) <= limit && Math.max(...calls) <= 50,
    };
  });
  return { connections, rows };
}

/** Every connection asks for a page, pauses and asks again. Their starts are spread over one pause. */
async function latencies(targets: { url: string; cookie?: string }[], pause: number) {
  const times: number[] = [];
  await Promise.all(
    targets.map(async ({ url, cookie }, index) => {
      await sleep((pause * index) / targets.length);
      for (let count = 0; count < REQUESTS_EACH; count++) {
        times.push(await timed(() => download(url, cookie)));
        await sleep(pause);
      }
    }),
  );
  return times;
}

export async function edgeRows() {
  const ehr = await startEhr(0);
  const viewer = await startViewer({ registrations: [ehr.registration] });
  try {
    const { connections, rows } = await connectAll(ehr, viewer);
    const direct = connections.map(() => ({ url: `${ehr.registration.iss}/MedicationRequest` }));
    // This opens the sockets, which is no part of what is measured.
    for (const targets of [direct, connections]) await latencies(targets, 0);
    for (const [pace, pause] of [
      ['a page a second each', 1000],
      ['without pause', 0],
    ] as const) {
      const [without, through] = [
        await latencies(direct, pause),
        await latencies(connections, pause),
      ];
      const added = [0.5, 0.99].map((share) =>
        ms(percentile(through, share) - percentile(without, share)),
      );
      rows.push({
        what: `Edge, ${CONNECTIONS} connections, ${pace}: added latency (median, 99th)`,
        measured: added.join(', '),
      });
    }
    return rows;
  } finally {
    agent.destroy();
    await viewer.close();
    ehr.close();
  }
}
