import { useState } from 'react';
import { MAX_NAME_LENGTH } from '../games/profile.ts';
import { loadName, saveName } from './saved-name.ts';

export function NameField({ placeholder, onChange }: { placeholder: string; onChange?(name: string): void }) {
  const [name, setName] = useState(loadName);
  return (
    <label className="labelled">
      Your name
      <input
        type="text"
        value={name}
        placeholder={placeholder}
        maxLength={MAX_NAME_LENGTH}
        autoComplete="nickname"
        onChange={({ target }) => {
          setName(target.value);
          saveName(target.value);
          onChange?.(target.value);
        }}
      />
    </label>
  );
}
