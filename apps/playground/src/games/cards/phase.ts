import type { Report } from '../../ui/use-refusal.ts';
import type { ScreenProps } from '../game.ts';
import type { CardsRuntime } from './rules.ts';

/** What the lobby and the table are both given. */
export interface PhaseProps extends ScreenProps<CardsRuntime> {
  report: Report;
}
