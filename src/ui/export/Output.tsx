import { type ReactNode, useState } from 'react';
import { foreignLetters } from '../../formats/export/tex.ts';
import { InputError } from '../../formats/input-error.ts';
import { useSession } from '../../state/session.ts';
import type { Task } from '../../state/task.ts';
import { CopyButton } from '../common/CopyButton.tsx';
import { download } from '../common/download.ts';
import { Icon } from '../common/Icon.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';

const EXTENSIONS = {
  svg: 'svg',
  png: 'png',
  tikz: 'tex',
  latex: 'tex',
  csv: 'csv',
  markdown: 'md',
  text: 'txt',
  json: 'json',
  html: 'html',
};

/** A text box chokes on much more than this. */
const LONGEST_SHOWN = 50_000;

interface Props {
  task: Task<unknown>;
  content?: string | Blob;
  format: keyof typeof EXTENSIONS;
  /** Follows the problem's title in the name of the file. */
  name: string;
  /** Stands in place of the content's text. */
  preview?: ReactNode;
  /** Stands in place of Copy. */
  action?: ReactNode;
  hint?: ReactNode;
}

/** The preview with Copy and Download, or the reason why there is none. */
export function Output({ task, content, format, name, preview, action, hint }: Props) {
  const title = useSession((session) => session.problem?.title);
  const extension = EXTENSIONS[format];
  const text = typeof content === 'string' ? content : '';
  const lacksLetters = extension === 'tex' && foreignLetters(text).length > 0;

  function save() {
    // Without a byte order mark, Excel does not read CSV as UTF-8.
    download(`${title} ${name}`, extension, format === 'csv' ? `\ufeff${text}` : content!);
  }

  return (
    <>
      <div className="export-preview">
        {/* Trying again would not get past a limit. */}
        {task.error instanceof InputError ? (
          <p className="callout alert" role="alert">
            {task.error.message}
          </p>
        ) : (
          <TaskStatus task={task} doing="Preparing the file" />
        )}
        {content !== undefined &&
          (preview ?? (
            <textarea
              aria-label="Preview"
              readOnly
              wrap="off"
              value={text.slice(0, LONGEST_SHOWN)}
            />
          ))}
      </div>
      <div className="row export-actions">
        <p className="muted small">
          {lacksLetters
            ? 'pdfLaTeX prints stand-ins for letters that it lacks. LuaLaTeX prints the names, given a font that has them.'
            : hint}
          {!preview && text.length > LONGEST_SHOWN && ' The preview shows only the start.'}
        </p>
        {content !== undefined &&
          (action ??
            (typeof content === 'string' ? (
              <CopyButton text={text} />
            ) : (
              <CopyImage png={content} />
            )))}
        <button type="button" className="primary" disabled={content === undefined} onClick={save}>
          <Icon name="save" />
          Download
        </button>
      </div>
    </>
  );
}

function CopyImage({ png }: { png: Blob }) {
  const [copied, setCopied] = useState<boolean>();
  async function copy() {
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  }
  return (
    <>
      <button type="button" onClick={copy}>
        <Icon name={copied ? 'check' : 'copy'} />
        Copy
      </button>
      <span role="status" className={copied === false ? 'callout alert small' : 'visually-hidden'}>
        {copied && 'Copied.'}
        {copied === false && 'The browser refused the clipboard. Download the picture instead.'}
      </span>
    </>
  );
}
