import { Dialog } from '../common/Dialog.tsx';

export default function ImportDialog({ files, pasted }: { files?: File[]; pasted?: string }) {
  return <Dialog title="Import a problem">{pasted ?? files?.[0]?.name}</Dialog>;
}
