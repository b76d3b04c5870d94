/** The marks by which a Bundle that Medlist saved opens again with its sources, joined as they were. */
import type { JsonObject, Source } from '../model/index.ts';
import { asObject, asObjects, asText } from './guards.ts';

/** A UUID, as Medlist has no address of its own. */
const TAG_SYSTEM = 'urn:uuid:7d0f3c52-1b0e-4f6a-9a57-5c1e8b2d64a3';

/** `joined` marks a Bundle of Bundles that are one person's. `source` has the source's name as its display. */
type Tag = 'joined' | 'source';

export function tagged(
  code: Tag,
  displays: readonly (string | undefined)[] = [undefined],
): JsonObject {
  return { tag: displays.map((display) => ({ system: TAG_SYSTEM, code, display })) };
}

function tagsOf(bundle: JsonObject | undefined, code: Tag): JsonObject[] {
  return asObjects(asObject(bundle?.meta)?.tag).filter(
    (tag) => tag.system === TAG_SYSTEM && tag.code === code,
  );
}

/** The sources that a saved list was joined from, and what stands beside them. Undefined for any other file. */
export function joinedSources(source: Source): Source[] | undefined {
  const bundle = asObject(source.resources);
  if (!tagsOf(bundle, 'joined').length) return undefined;
  return asObjects(bundle?.entry).map(({ resource }) => {
    const names = tagsOf(asObject(resource), 'source').flatMap(
      ({ display }) => asText(display) ?? [],
    );
    return { name: names.join(', ') || source.name, resources: [resource] };
  });
}
