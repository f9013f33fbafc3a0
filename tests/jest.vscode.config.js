module.exports = {
  ...require("./jest.stacks.config"),
  testMatch: ["<rootDir>/vscode/**/*.test.js"],
  maxWorkers: 1,
};
