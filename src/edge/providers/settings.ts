/** The part of the Worker's environment that says which EHRs it serves, and holds its secrets. */
export interface Settings {
  /** A `tableOf` registrations. It takes the place of ehrs.json in a local run, where variables have no size limit. */
  readonly EHRS?: string;
}

/** Registrations name their secrets, so these cannot be listed in `Settings`. */
export function secretOf(env: Settings, name: string): string | undefined {
  const value: unknown = Reflect.get(env, name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}
