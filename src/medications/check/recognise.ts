/** Which profiles, and which version of FHIR, a resource is checked against. */
import { asList, asObject, asText } from '../fhir/index.ts';
import { urlsOf } from '../guides/index.ts';
import { lookUp, unique, type Chart, type Located } from '../model/index.ts';
import {
  BASE,
  evaluate,
  PROFILES,
  valueOf,
  type FhirVersion,
  type Profile,
} from '../profiles/index.ts';

/** One StructureDefinition of a guide. */
export interface Definition {
  readonly profile: Profile;
  readonly name: string;
  readonly type: string;
}

const DEFINITIONS: readonly Definition[] = PROFILES.flatMap((profile) =>
  Object.entries(profile.profiles ?? {}).map(([name, type]) => ({ profile, name, type })),
);

const BY_URL = new Map(
  DEFINITIONS.flatMap((one) =>
    urlsOf(one.name, one.profile.reading).map((url) => [url, one] as const),
  ),
);

/** What `--profile` asks for: a whole guide, or one of its definitions. */
export interface Demand {
  readonly profile: Profile;
  readonly definition?: Definition;
}

/** By a file's name, a definition's URL, or a definition's name where only one guide has it. */
export function demandFor(name: string): Demand | undefined {
  const profile = PROFILES.find((one) => one.name === name.toLowerCase());
  const namesakes = DEFINITIONS.filter((one) => one.name === name);
  const definition =
    BY_URL.get(name.replace(/\|.*/, '')) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  return profile ? { profile } : definition && { profile: definition.profile, definition };
}

function isFoundIn(
  from: Located,
  expression: string | undefined,
  profile: Profile,
  chart: Chart,
): boolean {
  try {
    return (
      !!expression && evaluate(expression, from.resource, { chart, from, profile }).some(valueOf)
    );
  } catch {
    // A mark that cannot be evaluated does not match. The check of the structure reports the fault.
    return false;
  }
}

function defaultsOf(profile: Profile, type: string): Definition[] {
  return DEFINITIONS.filter(
    (one) => one.profile === profile && one.type === type && profile.defaults?.includes(one.name),
  );
}

/** The profiles that a resource claims, and the one that was asked for. With neither, those recognised by their marks. */
export function definitionsFor(located: Located, chart: Chart, demand?: Demand): Definition[] {
  const urls = asList(asObject(located.resource.meta)?.profile).flatMap(
    (url) => asText(url)?.replace(/\|.*/, '') ?? [],
  );
  const claimed = unique(urls.flatMap((url) => BY_URL.get(url) ?? []));
  if (demand?.definition?.type === located.type) return unique([demand.definition, ...claimed]);
  if (demand) {
    const isClaimed = claimed.some(({ profile }) => profile === demand.profile);
    return isClaimed || demand.definition
      ? claimed
      : [...defaultsOf(demand.profile, located.type), ...claimed];
  }
  if (urls.length) return claimed;
  return PROFILES.flatMap((profile) => {
    const defaults = defaultsOf(profile, located.type);
    return defaults.length && isFoundIn(located, profile.recognise, profile, chart) ? defaults : [];
  });
}

export function versionByShape(located: Located, chart: Chart): FhirVersion {
  const versions = Object.keys(BASE.versions) as FhirVersion[];
  return (
    versions.find((version) => isFoundIn(located, lookUp(BASE.versions, version), BASE, chart)) ??
    'r4'
  );
}
