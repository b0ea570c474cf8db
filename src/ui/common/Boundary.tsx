import { Component, type ReactNode, Suspense, useState } from 'react';
import { useSession } from '../../state/session.ts';

interface Props {
  /** Wraps the message, where it cannot stand in place of the children. */
  frame?: (message: ReactNode) => ReactNode;
  children: ReactNode;
}

/** Holds a part that may load late, or fail. A failure keeps the problem text in reach. */
export class Boundary extends Component<Props, { error: Error | null }> {
  override state = { error: null as Error | null };

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    if (!error) return <Suspense>{this.props.children}</Suspense>;
    const unloaded = /dynamically imported|module script|preload/i.test(error.message);
    const message = (
      <div className="notice" role="alert">
        <h2>{unloaded ? 'This part could not be loaded' : 'Something went wrong'}</h2>
        <p>
          {unloaded
            ? 'The network is down, or a new release has replaced this one.'
            : `${error.message}.`}{' '}
          Your problem is kept. Here is its text too.
        </p>
        <textarea
          aria-label="Copy of the problem"
          readOnly
          rows={10}
          cols={50}
          value={useSession.getState().text}
        />
        {unloaded ? (
          <LoadAgain />
        ) : (
          <div className="row">
            <button type="button" className="primary" onClick={() => location.reload()}>
              Reload
            </button>
            <button type="button" onClick={() => this.setState({ error: null })}>
              Try again
            </button>
          </div>
        )}
      </div>
    );
    return this.props.frame?.(message) ?? message;
  }
}

/**
 * A browser remembers that a module failed until the page is reloaded. With no network, though, a
 * reload would lose the parts that do work.
 */
function LoadAgain() {
  const [unreachable, setUnreachable] = useState(false);
  const retry = () =>
    fetch(location.href, { method: 'HEAD', cache: 'no-store' }).then(
      () => location.reload(),
      () => setUnreachable(true),
    );
  return (
    <div className="row">
      <button type="button" className="primary" onClick={retry}>
        Try again
      </button>
      {unreachable && <span>The site is still out of reach.</span>}
    </div>
  );
}
