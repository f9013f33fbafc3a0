declare module "@babel/plugin-transform-*" {
  const plugin: object;
  export default plugin;
}
