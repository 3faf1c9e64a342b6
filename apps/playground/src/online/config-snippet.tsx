import type { Invite } from './invite.ts';
import { configsFor } from './transports.ts';

/** The code that makes this connection, printed from the very config that the page uses. */
export function ConfigSnippet({ invite }: { invite: Invite }) {
  const configs = configsFor(invite);
  const objects = configs.map((config) => {
    const fields = Object.entries(config).map(([key, value]) => `  ${key}: ${JSON.stringify(value)},\n`);
    return `{\n${fields.join('')}}`;
  });
  const argument = objects.length === 1 ? objects[0] : `[${objects.join(', ')}]`;
  const code = `const transport = createTransport(${argument}, [${configs.map(({ type }) => type).join(', ')}]);`;
  return (
    <figure className="config" aria-label="Config">
      <pre>
        <code>
          <span className="comment">{'// The game is the same. Only this changes.\n'}</span>
          {code.split(/("(?:[^"\\]|\\.)*")/).map((piece, index) => (
            <span key={index} className={index % 2 ? 'text' : undefined}>
              {piece}
            </span>
          ))}
          {'\nnew GameRuntime(game, transport);'}
        </code>
      </pre>
    </figure>
  );
}
