packages:
  - packages/*
  - tests
  - tests/hosts/*
  - bench
  - playground
allowBuilds:
  esbuild: true
  unrs-resolver: false
  "@parcel/watcher": false
# pnpm would install these optional peers. Only tests/stacks needs them, and it installs its own.
overrides:
  "@astrojs/check": "-"
  next: "-"
  svelte-check: "-"
  vue: "-"
  vue-tsc: "-"
