import { useEffect, useMemo, useState } from 'react';
import { assignmentKey } from '../../formats/homework/codes.ts';
import type { Delivery } from '../../formats/homework/find-codes.ts';
import { MARKING_RULE, NOT_AN_EXAM } from '../../wording/exercise/marks.ts';
import { useTask } from '../../state/task.ts';
import { examiner } from '../../state/workers.ts';
import { Icon } from '../common/Icon.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { homeworkLink } from '../share/LinkBox.tsx';
import { ClassMarks } from './ClassMarks.tsx';
import { Sheet } from './Sheet.tsx';
import { type Pile, readPile, savePile } from './stored.ts';

const LARGEST_FILE = 2_000_000;

/** Spreadsheets and Notepad may save UTF-16, whose zero bytes would hide the links. */
async function delivered(file: File): Promise<Delivery | string> {
  if (file.size > LARGEST_FILE) return `${file.name}: this is past the limit of 2 MB for a file.`;
  try {
    return { name: file.name, text: (await file.text()).replaceAll('\0', '') };
  } catch {
    return `${file.name}: it could not be read. If it is a folder, drop the files in it.`;
  }
}

/** Hand-in links that are opened one after another in a tab add up. */
function withOpened(pile: Pile, code: string | null): Pile {
  if (!code || pile.pasted.includes(code)) return pile;
  return { ...pile, pasted: `${pile.pasted.replace(/[^\n]$/, '$&\n')}${homeworkLink(code)}\n` };
}

/** The lecturer's page: hand-ins go in, and marks come out. `opened` is one that the address holds. */
export function Marking({ opened }: { opened: string | null }) {
  const [pile, setPile] = useState(() => withOpened(readPile(), opened));
  const [unread, setUnread] = useState<string[]>([]);
  useEffect(() => void savePile(pile), [pile]);
  const deliveries = useMemo(
    () => [
      ...(pile.pasted.trim() ? [{ name: 'Pasted text', text: pile.pasted }] : []),
      ...pile.files,
    ],
    [pile],
  );
  const task = useTask(examiner, 'mark', deliveries.length > 0 ? [deliveries] : null);
  const notices = [...unread, ...(task.value?.notices ?? [])];

  async function add(files: FileList) {
    const read = await Promise.all([...files].map(delivered));
    setUnread(read.filter((x) => typeof x === 'string'));
    const added = read.filter((x) => typeof x !== 'string');
    setPile((before) => ({ ...before, files: [...before.files, ...added] }));
  }

  function clear() {
    setPile({ pasted: '', files: [] });
    setUnread([]);
  }

  useEffect(() => {
    const listening = new AbortController();
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void add(event.dataTransfer.files);
    }
    addEventListener('dragover', onDrag, listening);
    addEventListener('drop', onDrag, listening);
    return () => listening.abort();
  }, []);

  return (
    <Sheet title="Mark hand-ins">
      <div className="marking stack">
        <label className="stack">
          Paste the class’s hand-in links, with any text around them, or drop their files on this
          page.
          <textarea
            className="share-text"
            aria-label="Hand-ins"
            rows={3}
            wrap="off"
            spellCheck={false}
            value={pile.pasted}
            onChange={({ target }) => setPile({ ...pile, pasted: target.value })}
          />
        </label>
        <div className="row">
          <label className="button">
            <Icon name="open" />
            Choose files
            <input
              type="file"
              className="visually-hidden"
              multiple
              onChange={({ target }) => void add(target.files!).then(() => (target.value = ''))}
            />
          </label>
          {pile.files.length > 0 && (
            <span>{pile.files.length === 1 ? '1 file' : `${pile.files.length} files`}</span>
          )}
          {(deliveries.length > 0 || unread.length > 0) && (
            <button type="button" onClick={clear}>
              Clear
            </button>
          )}
        </div>
        <p className="muted small">
          Answers are marked afresh in this browser, and nothing is uploaded. {MARKING_RULE}{' '}
          {NOT_AN_EXAM}
        </p>
        <TaskStatus task={task} doing="Marking" />
        {notices.length > 0 && (
          <ul className="callout" aria-label="Hand-ins to look at" aria-live="polite">
            {notices.map((notice, key) => (
              <li key={key}>{notice}</li>
            ))}
          </ul>
        )}
        {task.value?.books.map((book) => (
          <ClassMarks key={assignmentKey(book.assignment)} book={book} />
        ))}
      </div>
    </Sheet>
  );
}
