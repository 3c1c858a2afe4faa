# Runs the tests for each push: in a checkout, and against each platform's prebuilt addon on that platform.
# The release workflow calls this one, and packs the addons that it tested.
name: test

on:
  push:
    branches: ['**']
  pull_request:
  workflow_call:

permissions:
  contents: read

env:
  # Relative, so that it is the same folder inside and outside a container.
  TSGAME_CACHE: ../tsgame-cache

jobs:
  # Only Debian can fetch the pinned sources, so this job passes them to the others. The cache keeps a source even after
  # Debian drops it.
  sources:
    runs-on: ubuntu-24.04
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v5
      - uses: actions/cache@v5
        with:
          path: sources
          key: sources-${{ hashFiles('scripts/static/pins.json') }}
          restore-keys: sources-
      - run: |
          mkdir -p sources "$TSGAME_CACHE/sources"
          cp -r sources "$TSGAME_CACHE"
          apt-get update
          npm run prebuilds -- --sources
          cp -r "$TSGAME_CACHE/sources" .
      - uses: actions/upload-artifact@v6
        with: { name: sources, path: sources }

  ci:
    needs: sources
    runs-on: ubuntu-24.04
    # The package is tested in a chroot, which needs a mount namespace.
    container: { image: 'node:24-bookworm', options: --privileged --init }
    steps:
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v3
        with: { micromamba-binary-path: /usr/local/bin/micromamba, init-shell: none }
      - uses: actions/download-artifact@v7
        with: { name: sources, path: sources }
      - run: mkdir -p "$TSGAME_CACHE" && cp -r sources "$TSGAME_CACHE" && rm -r sources
      - run: git config --global --add safe.directory "$PWD" && bash .ci/run

  checkout:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, node: 20, container: 'node:20-bookworm' }
          - { runner: ubuntu-24.04, node: 22, container: 'node:22-bookworm' }
          - { runner: ubuntu-24.04, node: 26, container: 'node:24-bookworm' }
          - { runner: macos-15, node: 24 }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: '${{ matrix.node }}' }
      - run: npm test

  build:
    needs: sources
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04, container: 'node:24-bookworm' }
          - { platform: linux-arm64, runner: ubuntu-24.04, container: 'node:24-bookworm' }
          - platform: win32-x64
            runner: ubuntu-24.04
            container: node:24-bookworm
            packages: g++-mingw-w64-x86-64-posix
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: darwin-x64, runner: macos-15-intel, packages: nasm }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      # micromamba installs the compiler for glibc 2.28.
      - if: startsWith(matrix.platform, 'linux')
        uses: mamba-org/setup-micromamba@v3
        with: { micromamba-binary-path: /usr/local/bin/micromamba, init-shell: none }
      - if: matrix.container
        run: apt-get update && apt-get install -y cmake ${{ matrix.packages }}
      - if: matrix.packages && !matrix.container
        run: brew install ${{ matrix.packages }}
      - uses: actions/download-artifact@v7
        with: { name: sources, path: sources }
      - run: mkdir -p "$TSGAME_CACHE" && cp -r sources "$TSGAME_CACHE"
      - run: npm run prebuilds -- ${{ matrix.platform }}
      - uses: actions/upload-artifact@v6
        with: { name: 'prebuilds-${{ matrix.platform }}', path: prebuilds }

  prebuilt:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04 }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: win32-x64, runner: windows-2022 }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: darwin-x64, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    defaults:
      run: { shell: bash }
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - uses: actions/download-artifact@v7
        with: { name: 'prebuilds-${{ matrix.platform }}', path: prebuilds }
      - run: npm test
        env: { PREBUILDS_ONLY: '1' }
