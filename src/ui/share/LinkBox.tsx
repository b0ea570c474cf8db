import type { ReactNode } from 'react';
import { CopyButton } from '../common/CopyButton.tsx';
import './share.css';

/** A fragment of this copy of the app, as a whole address. */
export const linkTo = (fragment: string): string => location.href.split('#')[0] + fragment;

export const homeworkLink = (code: string): string => linkTo(`#homework=${code}`);

interface Props {
  label: string;
  text: string;
  copy?: string;
  /** More buttons. */
  children?: ReactNode;
}

/** Text to pass on, in sight and with a button that copies it. */
export function LinkBox({ label, text, copy = 'Copy link', children }: Props) {
  return (
    <>
      <textarea
        className="share-text"
        aria-label={label}
        readOnly
        rows={3}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <div className="row">
        <CopyButton text={text} label={copy} primary />
        {children}
      </div>
    </>
  );
}
