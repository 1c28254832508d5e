export default {
  test: { globalSetup: "./test/pack.js", fileParallelism: false, testTimeout: 900_000, hookTimeout: 900_000 },
};
