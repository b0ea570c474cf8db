import type { ReactNode } from 'react';
import type { Assignment } from '../../formats/homework/codes.ts';
import './homework.css';

export const homeworkTitle = ({ title }: Assignment): string => title || 'Homework';

interface Props {
  title: string;
  /** In the header. Without them it has the way to the rest of the app. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The header and the body that every homework screen has. */
export function Sheet({ title, actions, children }: Props) {
  return (
    <>
      <title>{`${title} · Deferred Consumption`}</title>
      <header className="homework-header">
        <h1>{title}</h1>
        {actions ?? <a href="#example-1">Deferred Consumption</a>}
      </header>
      <main>
        <div className="view">{children}</div>
      </main>
    </>
  );
}
