import { TestPage } from '@baton-internal/webrtc-kit/testing/page';
import { trystero } from '../index.ts';

new TestPage(trystero);
