export * from '../schedule.ts';
