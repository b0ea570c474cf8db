export { LatticeTool } from '../lattice/LatticeTool.tsx';
