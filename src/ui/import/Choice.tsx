interface Props<V extends string> {
  label: string;
  options: readonly (readonly [value: V, label: string])[];
  /** Null while the user has yet to choose. */
  value: V | null;
  onChange(value: NoInfer<V>): void;
}

export function Choice<V extends string>({ label, options, value, onChange }: Props<V>) {
  return (
    <label className="import-field">
      {label}
      <select
        className={value === null ? 'import-undecided' : undefined}
        value={value ?? ''}
        onChange={(event) => onChange(event.target.value as V)}
      >
        {value === null && (
          <option value="" disabled>
            Choose…
          </option>
        )}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
