module.exports = {
  ...require("./jest.config"),
  testMatch: ["<rootDir>/stacks/**/*.test.js"],
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/"],
  testTimeout: 600_000,
};
