import type { JsonObject } from '../model/index.ts';
import { asList, asObjects, asText } from './guards.ts';

/** The name that a person goes by now, given names first. */
export function personName(person: JsonObject): string | undefined {
  const names = asObjects(person.name);
  const current = names.filter(({ use }) => use !== 'old' && use !== 'maiden');
  const name = current.find(({ use }) => use === 'official') ?? current[0] ?? names[0];
  const parts = [...asList(name?.given), ...asList(name?.family)].flatMap(
    (part) => asText(part) ?? [],
  );
  return (
    (name?.family && name.given ? undefined : asText(name?.text)) ?? (parts.join(' ') || undefined)
  );
}
