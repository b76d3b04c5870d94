import type { OnProgress, ReadFiles } from '../../src/medications/files/index.ts';
import type { Report } from './worker.ts';

/** Rejects only when the worker cannot be loaded or breaks. A file that cannot be read is among the problems. */
export function readChosenFiles(
  files: readonly File[],
  onProgress: OnProgress,
): Promise<ReadFiles> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const result = new Promise<ReadFiles>((resolve, reject) => {
    worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.kind === 'progress') onProgress(report.done, report.total);
      else if (report.kind === 'read') resolve(report.read);
      else reject(new Error(`The files could not be read: ${report.reason}`));
    };
    worker.onerror = worker.onmessageerror = (cause: Event) =>
      reject(new Error('The worker that reads files failed.', { cause }));
    worker.postMessage(files.slice());
  });
  return result.finally(() => worker.terminate());
}
