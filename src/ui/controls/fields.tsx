import { useId, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { formatNumber, parseNumber } from './format';

interface FieldProps {
  label: string;
  /** A line under the field: what it means, or why it is disabled. */
  hint?: string;
  disabled?: boolean;
  /** `inline` puts the label beside the control; `bare` keeps it for screen readers only. */
  layout?: 'inline' | 'stacked' | 'bare';
}

interface ControlProps {
  id: string;
  disabled?: boolean;
  'aria-describedby'?: string;
}

interface FrameProps extends FieldProps {
  error?: string | null;
  className?: string;
  children(control: ControlProps): ReactNode;
}

function Field({ label, hint, disabled, layout, error, className, children }: FrameProps) {
  const id = useId();
  const noteId = `${id}-note`;
  return (
    <div className={`field ${className ?? (layout === 'bare' ? 'stacked' : (layout ?? 'inline'))}`}>
      <label htmlFor={id} className={layout === 'bare' ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({ id, disabled, 'aria-describedby': error || hint ? noteId : undefined })}
      {error && (
        <p id={noteId} className="field-error" role="alert">
          {error}
        </p>
      )}
      {!error && hint && (
        <p id={noteId} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  value: string;
  /** Called on Enter or on leaving the field, and only with a value that passed. */
  onChange(value: string): void;
  /** Why a value is refused; null when it is fine. */
  validate?(value: string): string | null;
  placeholder?: string;
  unit?: string;
  inputMode?: 'decimal';
  autoFocus?: boolean;
}

/** A refused value stays in the field with its reason, until it is put right or Escape drops it. */
export function TextField(props: TextFieldProps) {
  const { value, onChange, validate, placeholder, unit, inputMode, autoFocus, ...frame } = props;
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string } | null>(null);
  // A value changed from outside, by undo for one, replaces what was being typed.
  if (draft && draft.over !== value) setDraft(null);

  function commit(): void {
    if (!draft) return;
    const error = validate?.(draft.text);
    setDraft(error ? { ...draft, error } : null);
    if (!error && draft.text !== value) onChange(draft.text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') setDraft(null);
  }

  return (
    <Field {...frame} error={draft?.error}>
      {(control) => (
        <span className="input">
          <input
            {...control}
            {...{ placeholder, inputMode, autoFocus, onKeyDown }}
            value={draft?.text ?? value}
            autoComplete="off"
            aria-invalid={Boolean(draft?.error)}
            onChange={(event) => setDraft({ text: event.target.value, over: value })}
            onBlur={commit}
          />
          {unit && <span className="hint">{unit}</span>}
        </span>
      )}
    </Field>
  );
}

interface NumberFieldProps extends FieldProps {
  value: number | null;
  onChange(value: number): void;
  /** Lets the field be left empty. */
  onClear?(): void;
  /** 0 unless given. */
  min?: number;
  max?: number;
  whole?: boolean;
  validate?(value: number): string | null;
  placeholder?: string;
  unit?: string;
}

export function NumberField(props: NumberFieldProps) {
  const { value, onChange, onClear, min = 0, max = Infinity, whole, validate, ...rest } = props;

  function whyNot(text: string): string | null {
    if (onClear && text.trim() === '') return null;
    const number = parseNumber(text);
    if (!Number.isFinite(number)) return 'Enter a number.';
    if (whole && !Number.isInteger(number)) return 'Enter a whole number.';
    if (number < min) return `Enter ${formatNumber(min)} or more.`;
    if (number > max) return `Enter ${formatNumber(max)} or less.`;
    return validate?.(number) ?? null;
  }

  return (
    <TextField
      {...rest}
      inputMode="decimal"
      value={value?.toLocaleString('en-US', { maximumSignificantDigits: 12 }) ?? ''}
      validate={whyNot}
      onChange={(text) => (text.trim() === '' ? onClear?.() : onChange(parseNumber(text)))}
    />
  );
}

interface SelectProps<Value extends string> extends FieldProps {
  value: Value;
  choices: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange(value: Value): void;
}

export function Select<Value extends string>(props: SelectProps<Value>) {
  const { value, choices, onChange, ...frame } = props;
  return (
    <Field {...frame}>
      {(control) => (
        <select
          {...control}
          className="input"
          value={value}
          onChange={(event) => onChange(choices[event.target.selectedIndex].value)}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value} disabled={choice.disabled}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps extends Omit<FieldProps, 'layout'> {
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ checked, onChange, ...frame }: CheckboxProps) {
  return (
    <Field {...frame} className="checkbox">
      {(control) => (
        <input
          {...control}
          type="checkbox"
          checked={checked}
          onChange={(event) => onChange(event.target.checked)}
        />
      )}
    </Field>
  );
}
