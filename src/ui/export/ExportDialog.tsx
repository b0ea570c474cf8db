import { Dialog } from '../common/Dialog.tsx';

export default function ExportDialog() {
  return <Dialog title="Export">{null}</Dialog>;
}
