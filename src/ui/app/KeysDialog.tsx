import { prefer, usePreferences } from '../../state/preferences.ts';
import { Dialog } from '../common/Dialog.tsx';

const KEYS = [
  ['→, Page Down, Space', 'Next beat'],
  ['←, Page Up', 'Previous beat'],
  ['Home', 'First step'],
  ['End', 'Outcome'],
  ['Page Down, Page Up', 'In a lesson: next and previous page'],
  ['Enter, then ← →', 'On a chip: pick it up, then move it'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo and redo an edit'],
  ['Escape', 'Stop presenting'],
];

export default function KeysDialog() {
  const helpKey = usePreferences((preferences) => preferences.helpKey);
  return (
    <Dialog title="Keys and credits">
      <table className="plain" aria-label="Keys">
        <tbody>
          {KEYS.map(([keys, action]) => (
            <tr key={action}>
              <th scope="row">{keys}</th>
              <td>{action}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <label className="row">
        <input
          type="checkbox"
          checked={helpKey}
          onChange={({ target }) => prefer({ helpKey: target.checked })}
        />
        The ? key opens this list
      </label>
      <p className="muted small">
        The mechanism and Examples 1 and 2 are from Xiang Han, “A Theory of Fair Random Allocation
        Under Priorities” (2023). The typeface is Source Sans 3, under the SIL Open Font License.
        Everything is computed in this browser; nothing is sent anywhere.
      </p>
    </Dialog>
  );
}
