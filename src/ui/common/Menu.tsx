import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Icon, type IconName } from './Icon.tsx';
import './controls.css';

interface Props {
  label: string;
  /** Shown in place of the label. */
  icon?: IconName;
  children: ReactNode;
}

/** A button that drops a panel down. Choosing a `MenuItem` in it closes it. */
export function Menu({ label, icon, children }: Props) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!open) return undefined;
    const leave = ({ target }: Event) => root.current?.contains(target as Node) || setOpen(false);
    addEventListener('pointerdown', leave);
    addEventListener('focusin', leave);
    return () => {
      removeEventListener('pointerdown', leave);
      removeEventListener('focusin', leave);
    };
  }, [open]);

  function close() {
    setOpen(false);
    button.current?.focus();
  }

  return (
    <div
      ref={root}
      className="menu"
      onKeyDown={(event) => {
        if (!open || event.key !== 'Escape') return;
        event.preventDefault();
        close();
      }}
    >
      <button
        ref={button}
        type="button"
        className={icon ? 'quiet icon-only' : 'quiet'}
        aria-label={label}
        title={icon && label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {!icon && label}
        <Icon name={icon ?? 'down'} />
      </button>
      {open && (
        <div
          className="menu-panel"
          onClick={({ target }) => (target as Element).closest('.menu-item') && close()}
        >
          {children}
        </div>
      )}
    </div>
  );
}

export function MenuItem(props: { title: string; hint?: string; onClick(): void }) {
  return (
    <button type="button" className="quiet menu-item" onClick={props.onClick}>
      <span>{props.title}</span>
      {props.hint && <span className="muted small">{props.hint}</span>}
    </button>
  );
}
