import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { useMockEhr } from './mock-ehr.ts';

describe('a connection', () => {
  const ehr = useMockEhr({}, { vars: { IDLE_SECONDS: 4, LIFETIME_SECONDS: 9 } });

  it('ends when idle, and when in use ends at its absolute limit', async () => {
    const started = Date.now();
    const [idle, busy] = await Promise.all([ehr.connect(), ehr.connect()]);
    expect(busy.status.renewable).toBe(true);
    const statuses = [];
    let idleStatus;
    for (let response; (response = await busy.get()).ok; await setTimeout(200)) {
      statuses.push(await response.json());
      if (Date.now() - started > 7000) idleStatus ??= (await idle.get()).status;
    }
    expect(idleStatus).toBe(401);
    expect(Date.now() - started).toBeGreaterThanOrEqual(9000);
    expect(statuses.at(-1)).toMatchObject({ renewable: false });
  });
});

describe('on disk', () => {
  const ehr = useMockEhr({}, { vars: { IDLE_SECONDS: 5 } });

  const stored = () =>
    readdirSync(ehr.stateDirectory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'))
      .join('');

  it('there is no token, key, patient or medicine, and an alarm deletes the rest', async () => {
    const connection = await ehr.connect('plain', 'patient-1234');
    await connection.load();
    const [key] = connection.visitor.cookies.values();
    expect(stored()).toContain(ehr.base());
    expect(stored()).not.toMatch(new RegExp(`access-|refresh-|patient-1234|Medicine|${key}`));
    await expect
      .poll(() => stored().includes(ehr.base()), { timeout: 30_000, interval: 500 })
      .toBe(false);
  });
});
