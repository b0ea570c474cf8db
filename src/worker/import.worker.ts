import { InputError } from '../formats/input-error.ts';
import { checkLimit } from '../formats/limits.ts';
import { type Opened, type Source, openSources } from '../formats/read/open.ts';
import { type Preview, previewOf } from '../formats/read/preview.ts';
import type { ReadOptions } from '../formats/read/options.ts';
import { answerCalls } from './answer.ts';

/** A file or pasted text. Files lose their identity between threads, so each has a number. */
export interface Incoming {
  id: number;
  name: string;
  data: Blob | string;
}

async function sourceOf({ name, data }: Incoming): Promise<Source> {
  if (typeof data === 'string') return { name, data };
  checkLimit('bytes', data.size, name);
  const buffer = await data.arrayBuffer().catch(() => {
    throw new InputError(name, 'this cannot be read. It may be a folder, or have changed.');
  });
  return { name, data: new Uint8Array(buffer) };
}

/** Kept so that a correction does not unpack and split the files again. */
let last: { key: string; opened: Opened } | undefined;

const tasks = {
  async preview(incoming: Incoming[], options: ReadOptions): Promise<Preview> {
    const key = [incoming.map(({ id }) => id), options.format, options.encoding].join(' ');
    try {
      if (last?.key !== key) {
        last = {
          key,
          opened: await openSources(await Promise.all(incoming.map(sourceOf)), options),
        };
      }
    } catch (error) {
      if (error instanceof InputError)
        return { tables: [], error: { message: error.message, answers: [] } };
      throw error;
    }
    return previewOf(last.opened, options);
  },
};

answerCalls(tasks);

export type ImportTasks = typeof tasks;
