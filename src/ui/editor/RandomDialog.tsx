export { default } from '../find/FindDialog.tsx';
