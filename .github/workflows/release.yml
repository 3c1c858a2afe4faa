# Packs the tested addons into one tarball, and plays a game from it on each platform.
# A pushed tag also publishes it.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  pack:
    needs: test
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - uses: actions/download-artifact@v7
        with: { pattern: prebuilds-*, path: prebuilds, merge-multiple: true }
      # This writes the workflow's repository into the tarball's package.json, as provenance requires.
      - run: npm run release -- --prebuilt && mv tsgame-*.tgz tsgame.tgz
      - uses: actions/upload-artifact@v6
        with: { name: tarball, path: tsgame.tgz }

  play:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, windows-2022, macos-15, macos-15-intel]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.runner }}
    defaults:
      run: { shell: bash, working-directory: examples/arcade }
    steps:
      - uses: actions/checkout@v5
        with: { sparse-checkout: /examples/arcade, sparse-checkout-cone-mode: false }
      - uses: actions/setup-node@v5
        with: { node-version: '${{ matrix.node }}' }
      - uses: actions/download-artifact@v7
        with: { name: tarball, path: examples/arcade }
      - run: npm init --yes && npm install --ignore-scripts ./tsgame.tgz
      - run: npx tsgame doctor && npx tsgame run --headless --frames 600 game.ts -- --demo

  publish:
    needs: play
    if: startsWith(github.ref, 'refs/tags/')
    runs-on: ubuntu-24.04
    # npm trusts this workflow's identity, so no token is needed.
    permissions: { id-token: write }
    steps:
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - uses: actions/download-artifact@v7
        with: { name: tarball }
      - run: npm publish ./tsgame.tgz --provenance
