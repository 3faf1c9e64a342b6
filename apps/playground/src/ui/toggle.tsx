import type { ReactNode } from 'react';

export function Toggle(props: { isOn: boolean; onChange(isOn: boolean): void; children: ReactNode }) {
  return (
    <label className="toggle">
      <input type="checkbox" checked={props.isOn} onChange={({ target }) => props.onChange(target.checked)} />
      {props.children}
    </label>
  );
}
