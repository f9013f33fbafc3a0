module.exports = {
  testMatch: ["<rootDir>/**/*.test.js"],
  // What installs whole frameworks is in stacks/, and editors in vscode/. Each has its own config.
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/", "<rootDir>/(stacks|vscode)/"],
  globalSetup: "<rootDir>/support/run-setup.js",
  globalTeardown: "<rootDir>/support/run-teardown.js",
  // Tests load the built packages, as users do.
  transform: {},
  // Most of the time goes to child processes, so the core Jest would hold back is better used.
  maxWorkers: "100%",
  testTimeout: 180_000,
};
