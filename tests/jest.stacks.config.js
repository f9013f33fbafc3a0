module.exports = {
  ...require("./jest.config"),
  testMatch: ["<rootDir>/stacks/**/*.test.js"],
  testTimeout: 600_000,
};
