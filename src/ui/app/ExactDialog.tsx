import type { Fraction } from '../../core/numbers/exact.ts';
import { showExact } from '../../state/dialogs.ts';
import { CopyButton } from '../common/CopyButton.tsx';
import { Dialog } from '../common/Dialog.tsx';

export function ExactDialog({ value }: { value: Fraction }) {
  const text = value.toFraction();
  return (
    <Dialog title="Exact value" onClose={() => showExact(null)}>
      <p className="exact-value">{text}</p>
      <div className="row">
        <CopyButton text={text} />
      </div>
    </Dialog>
  );
}
