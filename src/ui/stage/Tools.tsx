import { useFlag, useShows } from '../../state/settings.ts';
import { Icon, type IconName } from '../common/Icon.tsx';

interface Props {
  icon: IconName;
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

/** A switch at the end of the legend's line. */
export function Tool({ icon, label, isOn, onChange }: Props) {
  return (
    useShows('tools') && (
      <button type="button" className="quiet" aria-pressed={isOn} onClick={() => onChange(!isOn)}>
        <Icon name={icon} />
        {label}
      </button>
    )
  );
}

export function PredictButton() {
  const [predicting, setPredicting] = useFlag('predict');
  return <Tool icon="question" label="Predict" isOn={predicting} onChange={setPredicting} />;
}
