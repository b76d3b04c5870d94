/** The worker's whole script: it is sent files, reports its progress, and answers once. */
import { openFiles, type OpenableFile, type ReadFiles } from '../../src/medications/files/index.ts';

export type Report =
  | { readonly kind: 'progress'; readonly done: number; readonly total: number }
  | { readonly kind: 'read'; readonly read: ReadFiles }
  | { readonly kind: 'failed'; readonly reason: string };

const send = (report: Report): void => self.postMessage(report);

function openable(file: File): OpenableFile {
  return {
    name: file.name,
    size: file.size,
    slice: async (start, end) => new Uint8Array(await file.slice(start, end).arrayBuffer()),
  };
}

self.onmessage = async ({ data: files }: MessageEvent<File[]>) => {
  let shownPercent = -1;
  try {
    const read = await openFiles(files.map(openable), (done, total) => {
      // A message for each of ten thousand members would keep the page as busy as the reading.
      const percent = Math.floor((100 * done) / total);
      if (percent !== shownPercent) send({ kind: 'progress', done, total });
      shownPercent = percent;
    });
    send({ kind: 'read', read });
  } catch (error) {
    // As text, since not every browser can send an Error.
    send({ kind: 'failed', reason: String(error) });
  }
};
