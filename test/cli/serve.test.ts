import { readdirSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { SANDBOX_SECRET } from '../../src/sandbox/auth/clients.ts';
import { startSandbox } from '../../src/sandbox/index.ts';
import { startServer } from '../edge/mock-server.ts';
import { Visitor } from '../edge/visitor.ts';
import { useCommand } from './command.ts';

const { folder, save, run, runBuilt, start } = useCommand();
const GOOD = { name: 'A', iss: 'https://ehr.example/fhir', clientId: 'a' };

describe('demo', () => {
  it.each([
    ['Ctrl-C', (pid: number) => process.kill(-pid, 'SIGINT')],
    ['a kill', (pid: number) => process.kill(pid, 'SIGTERM')],
  ])('completes a launch, and after %s leaves no process and no file', async (_, stop) => {
    const { pid, urls, closed, output } = await start(['demo']);
    const connection = await new Visitor().connect(`${urls[1]}/r4/launch/margaret`);
    expect((await connection.load()).recordCount).toBeGreaterThan(12);

    stop(pid);
    expect([await closed, output.stderr]).toEqual([[0, null], '']);
    expect(() => process.kill(-pid, 0)).toThrow('ESRCH');
    expect(readdirSync(folder).filter((name) => name.startsWith('medlist-'))).toEqual([]);
  });

  it('says what to change when the port is busy', async () => {
    const busy = await startServer();
    onTestFinished(busy.close);
    const { port } = new URL(busy.url);
    const { status, stderr } = runBuilt('demo', '--port', port);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^medlist: port ${port} is in use.*--port.*\n$`)),
    ]);
  });

  it.each(['abc', '70000', '1.5'])('refuses the port %s', async (port) => {
    expect(await run('demo', '--port', port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('0 to 65535'),
    });
  });
});

describe('serve', () => {
  it.each([
    [[], 'on'],
    [['--no-interactions'], 'off'],
  ])('with %j, tells the page that interactions are %s', async (flags, setting) => {
    save('one.json', [GOOD]);
    const { urls } = await start(['serve', '--ehrs', 'one.json', ...flags]);
    for (const path of ['/', '/launch'])
      expect(await (await fetch(urls[0] + path)).text()).toContain(
        `<meta name="interactions" content="${setting}"`,
      );
  });

  it('launches from the EHRs in a file, with a secret from the environment', async () => {
    const sandbox = await startSandbox({
      endpoints: [{ id: 'r4', name: 'A', version: 'r4', registration: { auth: 'secret' } }],
    });
    onTestFinished(sandbox.close);
    save('ehrs.json', Buffer.from(`\uFEFF${JSON.stringify(sandbox.registrations)}`, 'utf16le'));
    const { urls, output } = await start(['serve', '--ehrs', 'ehrs.json'], {
      CLIENT_SECRET: SANDBOX_SECRET,
    });
    sandbox.admit(urls[0]!);
    expect(await (await fetch(`${urls[0]}/providers.json`)).json()).toEqual([
      { name: 'A', town: 'Exampleton', iss: `${sandbox.url}/r4/fhir` },
    ]);
    expect((await new Visitor().connect(sandbox.launchUrl('sam'))).status.patientId).toBe('sam');
    await expect.poll(() => output.stdout).toContain('"route":"/callback"');
  });

  it.each<[string, unknown, string]>([
    ['cut short', '[{"name":', 'bad.json is not valid JSON'],
    ['an object', GOOD, 'must be a JSON array'],
    ['a list of words', ['a'], 'Entry 1 must be an object'],
    [
      'without a client id',
      [GOOD, { ...GOOD, clientId: undefined }],
      'Entry 2: "clientId" is missing',
    ],
    ['on plain http', [{ ...GOOD, iss: 'http://ehr.example' }], '"iss" must be an https URL'],
    [
      'on a host that only looks local',
      [{ ...GOOD, iss: 'http://127.0.0.1.ehr.example' }],
      '"iss" must be',
    ],
    [
      'of an unknown kind',
      [{ ...GOOD, auth: 'basic' }],
      '"auth" must be one of public, secret, private-key',
    ],
    [
      'holding a secret',
      [{ ...GOOD, clientSecret: 'x' }],
      '"clientSecret" is not a known field (secrets never',
    ],
    [
      'naming another variable',
      [{ ...GOOD, secretName: 'SIGNING_KEYS' }],
      'starts with CLIENT_SECRET',
    ],
    [
      'adding to the policy',
      [{ ...GOOD, frameAncestors: ['https://a; script-src *'] }],
      'must be an origin',
    ],
    [
      'registering an issuer twice',
      [GOOD, { ...GOOD, iss: `${GOOD.iss}/` }],
      'Entry 2: "iss" is that of entry 1',
    ],
  ])('says what to change in a file that is %s', async (_, content, message) => {
    save('bad.json', content);
    expect(await run('serve', '--ehrs', 'bad.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  it('names a file that is missing', async () => {
    expect((await run('serve', '--ehrs', 'none.json')).stderr).toBe(
      'medlist: cannot read none.json: there is no such file.\n',
    );
  });
});

describe('keygen', () => {
  it('prints a private key for each algorithm, within the size of a Worker secret', async () => {
    const { stdout } = await run('keygen');
    const key = { kid: expect.any(String), d: expect.any(String) };
    expect(JSON.parse(stdout).keys).toMatchObject([
      { ...key, alg: 'RS384' },
      { ...key, alg: 'ES384', crv: 'P-384' },
    ]);
    expect(stdout.length).toBeLessThan(5000);
  });

  it('makes one key for an algorithm that it knows, and refuses another', async () => {
    expect(JSON.parse((await run('keygen', '--alg', 'ES384')).stdout).keys).toHaveLength(1);
    expect(await run('keygen', '--alg', 'HS256')).toMatchObject({ status: 1, stdout: '' });
  });
});
