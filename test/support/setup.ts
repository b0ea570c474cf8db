import fc from 'fast-check';

// A fixed seed makes every property test repeatable. Set FC_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 2023), numRuns: 200 });
