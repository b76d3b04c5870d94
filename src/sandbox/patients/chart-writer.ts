import { addDays, type Day, type JsonObject } from '../../medications/model/index.ts';
import { coded, HL7 } from './elements.ts';

export interface SandboxPatient {
  readonly id: string;
  readonly name: string;
  /** What this chart shows, for the portal. */
  readonly summary: string;
  readonly version: 'stu3' | 'r4' | 'r5';
  readonly resources: JsonObject[];
}

export interface Reference {
  readonly reference: string;
}

interface Person {
  readonly id: string;
  readonly given: string;
  readonly family: string;
  readonly gender: 'female' | 'male';
  readonly birthDate: Day;
  readonly language: string;
  readonly version?: SandboxPatient['version'];
  /** The profile that each type of resource claims. */
  readonly profiles?: Readonly<Record<string, string>>;
}

/** Collects one patient's resources. Ids start with the patient's, so that all charts can share a server. */
export class ChartWriter {
  readonly patient: Reference;
  readonly #person: Person;
  readonly #today: Day;
  readonly #resources: JsonObject[];

  constructor(today: Day, person: Person) {
    const { id, given, family, gender, birthDate } = person;
    this.#today = today;
    this.#person = person;
    this.#resources = [
      { resourceType: 'Patient', id, name: [{ family, given: [given] }], gender, birthDate },
    ];
    this.patient = { reference: `Patient/${id}` };
  }

  /** The day so many days from today. */
  day(offset: number): Day {
    return addDays(this.#today, offset);
  }

  add(resourceType: string, name: string, fields: JsonObject): Reference {
    const { language, profiles } = this.#person;
    const id = `${this.#person.id}-${name}`;
    const profile = profiles?.[resourceType];
    this.#resources.push({
      resourceType,
      id,
      meta: profile && { profile: [profile] },
      language,
      ...fields,
    });
    return { reference: `${resourceType}/${id}` };
  }

  request(name: string, fields: JsonObject): Reference {
    return this.add('MedicationRequest', name, {
      status: 'active',
      intent: 'order',
      subject: this.patient,
      ...fields,
    });
  }

  statement(name: string, fields: JsonObject): Reference {
    return this.add('MedicationStatement', name, {
      status: 'active',
      subject: this.patient,
      ...fields,
    });
  }

  dispense(name: string, fields: JsonObject): Reference {
    return this.add('MedicationDispense', name, {
      status: 'completed',
      subject: this.patient,
      ...fields,
    });
  }

  condition(name: string, code: JsonObject): Reference {
    return this.add('Condition', name, { code, subject: this.patient });
  }

  /** An R4 allergy. A refuted one is no longer active. */
  allergy(name: string, verification: 'confirmed' | 'refuted', fields: JsonObject): Reference {
    return this.add('AllergyIntolerance', name, {
      clinicalStatus: coded(
        `${HL7}allergyintolerance-clinical`,
        verification === 'refuted' ? 'inactive' : 'active',
      ),
      verificationStatus: coded(`${HL7}allergyintolerance-verification`, verification),
      patient: this.patient,
      ...fields,
    });
  }

  finish(summary: string): SandboxPatient {
    const { id, given, family, version = 'r4' } = this.#person;
    // Through JSON, as a server would store it: no undefined members, and no object shared between resources.
    const resources = JSON.parse(JSON.stringify(this.#resources)) as JsonObject[];
    return { id, name: `${given} ${family}`, summary, version, resources };
  }
}
