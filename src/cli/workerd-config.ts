import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import wranglerToml from '../../wrangler.toml?raw';
import { tableOf, type Registration } from '../edge/registrations/index.ts';
import { builtPath } from './built.ts';

export interface LocalSettings {
  readonly registrations: readonly Registration[];
  /** Over those of wrangler.toml. */
  readonly vars?: Readonly<Record<string, number>>;
  /** By name. They reach workerd through its environment, not through a file. */
  readonly secrets?: Readonly<Record<string, string | undefined>>;
  readonly launchesPerMinute?: number;
  /** Lets the Worker call other machines. */
  readonly online?: boolean;
}

interface Deployed {
  readonly compatibility_date: string;
  readonly vars: object;
  readonly assets: { binding: string; run_worker_first: string[] };
  readonly durable_objects: { bindings: [{ name: string; class_name: string }] };
  readonly ratelimits: [{ name: string; simple: { limit: number; period: number } }];
}

const quote = JSON.stringify;

/**
 * wrangler.toml in workerd's own format, as files by name. workerd serves config.capnp.
 * Connections go on disk, as workerd's in-memory storage forgets an object that has been idle for ten seconds.
 * @see node_modules/workerd/workerd.capnp
 */
export function workerdFiles(
  settings: LocalSettings,
  stateDirectory: string,
  staticDirectory: string,
): Record<string, string> {
  const { registrations, secrets = {}, launchesPerMinute, online } = settings;
  const deployed = parse(wranglerToml) as unknown as Deployed;
  const { compatibility_date: date, assets } = deployed;
  const [{ name: storeBinding, class_name: store }] = deployed.durable_objects.bindings;
  const [{ name: limiter, simple }] = deployed.ratelimits;
  const rate = quote({
    namespace: limiter,
    period: simple.period,
    limit: launchesPerMinute ?? simple.limit,
  });
  const headersFile = builtPath('web', '_headers');

  const bindings = [
    '(name = "EHRS", text = embed "ehrs.txt")',
    `(name = "${storeBinding}", durableObjectNamespace = "${store}")`,
    `(name = "${assets.binding}", service = (name = "assets", entrypoint = "AssetWorker"))`,
    `(name = "${limiter}", service = (name = "limiter", entrypoint = "RateLimit", props = (json = ${quote(rate)})))`,
    ...Object.entries({ ...deployed.vars, ...settings.vars }).map(
      ([name, value]) => `(name = "${name}", json = ${quote(quote(value))})`,
    ),
    ...Object.keys(secrets).map(
      (name) => `(name = ${quote(name)}, fromEnvironment = ${quote(name)})`,
    ),
  ];
  const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  sockets = [(name = "http", http = (), service = "assets")],
  services = [
    (name = "assets", assets = (path = ${quote(staticDirectory)}, config = embed "assets.json", userWorker = "edge")),
    (name = "edge", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "${date}",
      bindings = [${bindings.join(', ')}],
      durableObjectNamespaces = [(className = "${store}", uniqueKey = "${store}", enableSql = true)],
      durableObjectStorage = (localDisk = "state"))),
    (name = "limiter", worker = (
      modules = [(name = "limiter.js", bundled = "/workerd/ratelimit.js")],
      compatibilityDate = "${date}")),
    (name = "state", disk = (path = ${quote(stateDirectory)}, writable = true)),
    (name = "internet", network = (
      allow = ${quote(online ? ['public', 'private'] : ['local'])},
      deny = ["169.254.0.0/16"],
      tlsOptions = (trustBrowserCas = true)))]);`;

  return {
    'config.capnp': config,
    'worker.js': readFileSync(builtPath('edge', 'worker.js'), 'utf8'),
    'ehrs.txt': tableOf(registrations),
    'assets.json': JSON.stringify({
      run_worker_first: assets.run_worker_first,
      headers: readFileSync(headersFile, 'utf8'),
    }),
  };
}
