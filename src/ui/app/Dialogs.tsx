import { lazy } from 'react';
import { useDialog } from '../../state/dialogs.ts';
import { Boundary } from '../common/Boundary.tsx';
import { Dialog } from '../common/Dialog.tsx';
import { ExactDialog } from './ExactDialog.tsx';

const KeysDialog = lazy(() => import('./KeysDialog.tsx'));
const ShareDialog = lazy(() => import('../share/ShareDialog.tsx'));
const ExportDialog = lazy(() => import('../export/ExportDialog.tsx'));
const ImportDialog = lazy(() => import('../import/ImportDialog.tsx'));
const DraftsDialog = lazy(() => import('../editor/DraftsDialog.tsx'));
const FindDialog = lazy(() => import('../find/FindDialog.tsx'));
const TermsDialog = lazy(() => import('../lessons/TermsDialog.tsx'));
const WhyDialog = lazy(() => import('../explain/WhyDialog.tsx'));

export function Dialogs() {
  const { dialog, exact } = useDialog();
  return (
    <>
      {dialog && (
        <Boundary key={dialog.name} frame={(message) => <Dialog title="Sorry">{message}</Dialog>}>
          {dialog.name === 'share' && <ShareDialog />}
          {dialog.name === 'export' && <ExportDialog />}
          {dialog.name === 'import' && <ImportDialog files={dialog.files} pasted={dialog.pasted} />}
          {dialog.name === 'drafts' && <DraftsDialog />}
          {dialog.name === 'find' && <FindDialog />}
          {dialog.name === 'why' && <WhyDialog agent={dialog.agent} object={dialog.object} />}
          {dialog.name === 'terms' && <TermsDialog />}
          {dialog.name === 'keys' && <KeysDialog />}
        </Boundary>
      )}
      {exact && <ExactDialog value={exact} />}
    </>
  );
}
