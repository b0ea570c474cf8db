import { TERMS } from '../../lessons/terms.ts';
import { Dialog } from '../common/Dialog.tsx';
import './contents.css';

const IN_ORDER = TERMS.toSorted((x, y) => x.name.localeCompare(y.name, 'en'));

export default function TermsDialog() {
  return (
    <Dialog title="Glossary">
      <dl className="glossary" tabIndex={0}>
        {IN_ORDER.map(({ name, meaning }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
