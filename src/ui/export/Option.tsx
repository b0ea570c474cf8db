import { useChoices } from './choices.ts';

const LABELS = {
  isWhole: 'Whole document',
  asText: 'Keep as text in a spreadsheet',
  bothBeats: 'Draw the proposals too',
};

export function Option({ name }: { name: keyof typeof LABELS }) {
  const checked = useChoices((choices) => choices[name]);
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={checked}
        onChange={() => useChoices.setState({ [name]: !checked })}
      />
      {LABELS[name]}
    </label>
  );
}
