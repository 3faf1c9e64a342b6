import { TestPage } from '@baton-internal/webrtc-kit/testing/page';
import { peerjs } from '../index.ts';

new TestPage(peerjs);
