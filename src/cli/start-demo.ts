import { startSandbox, type Sandbox, type SandboxOptions } from '../sandbox/index.ts';
import { startViewer, type ViewerOptions } from './start-viewer.ts';

export interface DemoOptions extends SandboxOptions, Omit<ViewerOptions, 'registrations'> {}

export interface Demo extends Pick<Sandbox, 'launchUrl' | 'standaloneUrl'> {
  readonly url: string;
  /** The portal, from which a launch starts as it would in an EHR. */
  readonly sandboxUrl: string;
  readonly ended: Promise<void>;
  close(): Promise<void>;
}

/** The viewer and the sandbox EHR, each registered with the other. */
export async function startDemo(options: DemoOptions = {}): Promise<Demo> {
  const sandbox = await startSandbox(options);
  const viewer = await startViewer({ ...options, registrations: sandbox.registrations }).catch(
    async (error) => {
      await sandbox.close();
      throw error;
    },
  );
  sandbox.admit(viewer.url);
  return {
    url: viewer.url,
    sandboxUrl: sandbox.url,
    launchUrl: sandbox.launchUrl,
    standaloneUrl: sandbox.standaloneUrl,
    ended: viewer.ended,
    async close() {
      await Promise.all([viewer.close(), sandbox.close()]);
    },
  };
}
