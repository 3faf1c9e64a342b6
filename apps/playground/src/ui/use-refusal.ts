import type { ActionResult } from '@batonkit/core';
import { useState } from 'react';

/** Takes the answer to an action, and shows the host's reason if it was refused. */
export type Report = (answer: Promise<ActionResult>) => void;

/** Why the last reported action was refused, or `''` if it was not. */
export function useRefusal(): [refusal: string, report: Report] {
  const [refusal, setRefusal] = useState('');
  return [refusal, (answer) => void answer.then((result) => setRefusal(result.ok ? '' : result.reason))];
}
