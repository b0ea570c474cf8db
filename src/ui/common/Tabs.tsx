import './controls.css';

interface Props<V extends string> {
  /** Names the group for screen readers. */
  label: string;
  options: readonly (readonly [value: V, label: string])[];
  value: V;
  onChange(value: NoInfer<V>): void;
}

/** A choice of one among a few, all in sight. */
export function Tabs<V extends string>({ label, options, value, onChange }: Props<V>) {
  return (
    <div className="tabs" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
