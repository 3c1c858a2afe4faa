# Builds each platform's addon on a runner of its own, tries it on that platform, and packs them all into one tarball.
# A pushed tag also publishes it.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

env:
  # Relative, so that it is the same folder inside and outside a container.
  TSGAME_CACHE: ../tsgame-cache

jobs:
  # Only Debian can fetch the pinned sources, so it hands them to the others.
  sources:
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: npm run prebuilds -- --sources && mv "$TSGAME_CACHE/sources" sources
      - uses: actions/upload-artifact@v4
        with: { name: sources, path: sources }

  build:
    needs: sources
    strategy:
      fail-fast: false
      matrix:
        include:
          # The container's glibc is the oldest that the addon will run on.
          - { platform: linux-x64, runner: ubuntu-24.04, container: 'node:20-bookworm' }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm, container: 'node:20-bookworm' }
          - platform: win32-x64
            runner: ubuntu-24.04
            container: node:20-bookworm
            packages: g++-mingw-w64-x86-64-posix
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: darwin-x64, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - if: matrix.container
        run: apt-get update && apt-get install -y cmake ${{ matrix.packages }}
      - uses: actions/download-artifact@v4
        with: { name: sources, path: sources }
      - run: mkdir -p "$TSGAME_CACHE" && mv sources "$TSGAME_CACHE"
      - run: npm run prebuilds -- ${{ matrix.platform }}
      - uses: actions/upload-artifact@v4
        with: { name: 'prebuilds-${{ matrix.platform }}', path: prebuilds }

  pack:
    needs: build
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with: { pattern: prebuilds-*, path: prebuilds, merge-multiple: true }
      - run: npm run prebuilds -- --library && npm pack --ignore-scripts && mv tsgame-*.tgz tsgame.tgz
      - uses: actions/upload-artifact@v4
        with: { name: tarball, path: tsgame.tgz }

  play:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    defaults:
      run: { shell: bash, working-directory: examples/arcade }
    steps:
      - uses: actions/checkout@v4
        with: { sparse-checkout: /examples/arcade, sparse-checkout-cone-mode: false }
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - uses: actions/download-artifact@v4
        with: { name: tarball, path: examples/arcade }
      - run: npm init --yes && npm install --ignore-scripts ./tsgame.tgz
      - run: npx tsgame doctor && npx tsgame run --headless --frames 600 game.ts -- --demo

  publish:
    needs: play
    if: startsWith(github.ref, 'refs/tags/')
    runs-on: ubuntu-24.04
    # npm trusts this workflow's identity, so there is no token to keep.
    permissions: { id-token: write }
    steps:
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - uses: actions/download-artifact@v4
        with: { name: tarball }
      - run: npm publish ./tsgame.tgz --provenance
