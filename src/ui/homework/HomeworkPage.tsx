import { useEffect, useMemo } from 'react';
import {
  type Assignment,
  MARKING,
  isHandInCode,
  readAssignment,
} from '../../formats/homework/codes.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { useSetting } from '../../state/settings.ts';
import { Marking } from './Marking.tsx';
import { Sheet } from './Sheet.tsx';
import { Student } from './Student.tsx';

function opened(code: string): Assignment | Error | null {
  try {
    return code === MARKING || isHandInCode(code) ? null : readAssignment(code);
  } catch (error) {
    return error as Error;
  }
}

/** What `#homework=` opens: an assignment to do, or hand-ins to mark. It touches no draft. */
export default function HomeworkPage() {
  const [code] = useSetting('homework');
  const assignment = useMemo(() => opened(code), [code]);
  // A lecturer may paste her new link into the address bar while Share is still open.
  useEffect(closeDialog, []);
  if (!assignment) return <Marking key={code} opened={code === MARKING ? null : code} />;
  if (!(assignment instanceof Error)) return <Student key={code} assignment={assignment} />;
  return (
    <Sheet title="Homework">
      <p className="notice" role="alert">
        {assignment.message}
      </p>
    </Sheet>
  );
}
