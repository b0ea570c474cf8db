import type { Preview } from '../../formats/read/preview.ts';
import type { ReadOptions } from '../../formats/read/options.ts';
import { Choice } from './Choice.tsx';

const FORMATS = [
  ['detect', 'Detect'],
  ['text', 'Problem text'],
  ['table', 'Table'],
  ['preflib', 'PrefLib'],
  ['json', 'JSON'],
] as const;

const ENCODINGS = [
  ['detect', 'Detect'],
  ['windows-1252', 'Western'],
  ['macintosh', 'Western (Mac)'],
  ['windows-1250', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-1258', 'Vietnamese'],
  ['windows-874', 'Thai'],
  ['gb18030', 'Chinese, simplified'],
  ['big5', 'Chinese, traditional'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
] as const;

interface Props {
  options: ReadOptions;
  preview?: Preview;
  onChange(options: ReadOptions): void;
}

/** Choices about the input as a whole. Those that are rarely needed appear when they are. */
export function Options({ options, preview, onChange }: Props) {
  const { capacity, format, encoding } = options;
  const change = (part: ReadOptions) => onChange({ ...options, ...part });
  const remarks = [preview?.error, ...(preview?.problem?.warnings ?? [])];
  return (
    <div className="row import-options">
      <label className="import-field">
        One capacity for all
        <input
          type="number"
          min={0}
          value={capacity ?? ''}
          onChange={({ target }) =>
            change({ capacity: target.value === '' ? undefined : Number(target.value) })
          }
        />
      </label>
      <Choice
        label="Format"
        options={FORMATS}
        value={format ?? 'detect'}
        onChange={(value) => change({ format: value === 'detect' ? undefined : value, tables: [] })}
      />
      {(encoding || remarks.some((remark) => remark?.message.includes('UTF-8'))) && (
        <Choice<string>
          label="Encoding"
          options={ENCODINGS}
          value={encoding ?? 'detect'}
          onChange={(value) => change({ encoding: value === 'detect' ? undefined : value })}
        />
      )}
    </div>
  );
}
