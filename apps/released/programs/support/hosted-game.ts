export { auction as game } from './games.ts';
