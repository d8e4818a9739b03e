# The systems that .ci/run can only emulate or link for: real Windows with MSVC, and real macOS with Apple's compiler.
name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          # On Windows, run.sh needs a compiler with Unix's options. Cargo and CMake use MSVC all the same.
          - { system: windows-latest, script-compiler: gcc }
          - { system: macos-latest, script-compiler: cc }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - name: Show the tools
        run: |
          rustc --version --verbose
          cmake --version

      - name: Convert a path, as the README does
        env:
          CC: ${{ matrix.script-compiler }}
        run: |
          uri=$(examples-c/run.sh from-path --style windows 'C:\My Documents\a.txt' | tr -d '\r')
          test "$uri" = 'file:///C:/My%20Documents/a.txt'

      - name: Run the Rust tests
        if: ${{ !cancelled() }}
        run: cargo test --workspace --locked

      # On Windows, CMake's default generator is Visual Studio.
      - name: Build, test and install with CMake
        if: ${{ !cancelled() }}
        run: |
          cmake -S . -B build -DCMAKE_BUILD_TYPE=Release
          cmake --build build --config Release --parallel
          ctest --test-dir build --build-config Release --output-on-failure --no-tests=error
          cmake --install build --config Release --prefix "$RUNNER_TEMP/installed"
