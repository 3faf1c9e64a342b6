import { useState } from 'react';

const PAGE_SIZE = 20;

/** A value as a tree. Only the open branches are rendered, so a large state costs little. */
export function StateTree({ value }: { value: object }) {
  return (
    <div className="tree">
      <Children value={value} depth={0} />
    </div>
  );
}

function Children({ value, depth }: { value: object; depth: number }) {
  const [shown, setShown] = useState(PAGE_SIZE);
  const entries = Object.entries(value);
  return (
    <>
      {entries.slice(0, shown).map(([name, child], index) =>
        typeof child === 'object' && child !== null ? (
          <Branch key={name} name={name} value={child} depth={depth} startsOpen={depth < 2 && index === 0} />
        ) : (
          <div key={name} className="leaf">
            {name}: <span className={typeof child}>{formatLeaf(child)}</span>
          </div>
        ),
      )}
      {entries.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + PAGE_SIZE)}>
          {entries.length - shown} more
        </button>
      )}
    </>
  );
}

function Branch({
  name,
  value,
  depth,
  startsOpen,
}: {
  name: string;
  value: object;
  depth: number;
  startsOpen: boolean;
}) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name} <small>{Array.isArray(value) ? `[${value.length}]` : `{${Object.keys(value).length}}`}</small>
      </summary>
      {isOpen && <Children value={value} depth={depth + 1} />}
    </details>
  );
}

function formatLeaf(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toFixed(2)));
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
