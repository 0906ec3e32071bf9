name: Test

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  debian:
    name: Emscripten 3.1.6
    runs-on: ubuntu-latest
    # Debian 12 fixes the versions of Emscripten and the linters, which `npm test` installs.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: npm test

  emsdk:
    name: Emscripten ${{ matrix.emscripten }}
    strategy:
      fail-fast: false
      matrix:
        # The newest that is known to work, and the one that emsdk and Homebrew give a newcomer.
        emscripten: [4.0.9, latest]
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: emscripten-core/setup-emsdk@v16
        with:
          version: ${{ matrix.emscripten }}
      # The other stages do not run what Emscripten builds.
      - run: npm test -- build api browser
