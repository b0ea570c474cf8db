import base from './playwright.config.ts';
export default {
  ...base,
  expect: { timeout: 9000 },
  use: { ...base.use, trace: 'off', actionTimeout: 9000 },
};
