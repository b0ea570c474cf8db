import { BOUNDS } from '../../formats/conditions.ts';
import { type NumberKey, useForm } from './form.ts';

const LIMITS = { ...BOUNDS, listLength: BOUNDS.objects, largestCapacity: BOUNDS.capacity };

export function NumberField({ name, label }: { name: NumberKey; label: string }) {
  const value = useForm((form) => form[name]);
  const [least, most] = LIMITS[name];
  return (
    <label>
      {label}
      <input
        name={name}
        type="number"
        required
        min={least}
        max={most}
        value={value}
        onChange={({ target }) => useForm.setState({ [name]: target.value })}
      />
    </label>
  );
}

export function Switch({ name, label }: { name: 'shortLists' | 'realNames'; label: string }) {
  const checked = useForm((form) => form[name]);
  return (
    <label>
      <input
        type="checkbox"
        checked={checked}
        onChange={() => useForm.setState({ [name]: !checked })}
      />
      {label}
    </label>
  );
}
