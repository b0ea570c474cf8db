import { type SubmitEvent, useState } from 'react';
import { closeDialog } from '../../state/dialogs.ts';
import { duplicateDraft, newDraft, removeDraft, renameDraft } from '../../state/draft-actions.ts';
import { draftTitle } from '../../state/draft-titles.ts';
import type { Draft } from '../../state/drafts.ts';
import { openDraft } from '../../state/opening.ts';
import { useSession } from '../../state/session.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Icon } from '../common/Icon.tsx';
import { IconButton } from '../common/IconButton.tsx';
import { useDrafts, whenSaved } from './use-drafts.ts';
import './drafts.css';

/** Every draft in this browser, to open, rename, duplicate or delete. */
export default function DraftsDialog() {
  const drafts = useDrafts();
  return (
    <Dialog title="Your drafts">
      {drafts.length === 0 ? (
        <p>There are none. Editing any problem starts one.</p>
      ) : (
        <ul className="drafts">
          {drafts.map((draft) => (
            <DraftRow key={draft.id} draft={draft} />
          ))}
        </ul>
      )}
      <div>
        <button type="button" onClick={() => (closeDialog(), newDraft())}>
          <Icon name="plus" />
          New problem
        </button>
      </div>
      <p className="muted small">
        Drafts are only in this browser, and Safari may clear them after a week without a visit. To
        keep a problem for good, save its link from Share or its file from Export.
      </p>
    </Dialog>
  );
}

function DraftRow({ draft }: { draft: Draft }) {
  const [renaming, setRenaming] = useState(false);
  const isOpen = useSession((session) => session.draft === draft.id);
  const title = draftTitle(draft.text);
  const notes = Object.keys(draft.notes).length;
  const details = [
    whenSaved(draft),
    notes > 0 && (notes === 1 ? '1 note' : `${notes} notes`),
    isOpen && 'open now',
  ];

  function rename(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget).get('title')).trim();
    setRenaming(false);
    if (name && name !== title) void renameDraft(draft, name);
  }

  if (renaming) {
    return (
      <li>
        <form className="row" onSubmit={rename}>
          <input
            name="title"
            aria-label="Title"
            defaultValue={title}
            maxLength={200}
            autoFocus
            onFocus={({ target }) => target.select()}
          />
          <button type="submit" className="primary">
            Save
          </button>
          <button type="button" onClick={() => setRenaming(false)}>
            Cancel
          </button>
        </form>
      </li>
    );
  }
  return (
    <li>
      <button
        type="button"
        className="quiet draft-name"
        onClick={() => (closeDialog(), openDraft(draft))}
      >
        <b>{title}</b>
        <span className="muted small">{details.filter(Boolean).join(' · ')}</span>
      </button>
      <IconButton icon="note" label={`Rename ${title}`} onClick={() => setRenaming(true)} />
      <IconButton icon="copy" label={`Duplicate ${title}`} onClick={() => duplicateDraft(draft)} />
      <IconButton
        icon="trash"
        label={`Delete ${title}`}
        onClick={() => confirm(`Delete your draft “${title}”?`) && removeDraft(draft)}
      />
    </li>
  );
}
