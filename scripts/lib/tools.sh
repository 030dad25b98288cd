# Installs what the build lacks, once, into a per-user cache. Sourced from the project's root.

TRUNK_VERSION=0.21.14
MDBOOK_VERSION=0.5.2
BINARYEN_VERSION=121
GECKODRIVER_VERSION=0.37.1
BINDGEN_VERSION=$(awk '$0 == "name = \"wasm-bindgen\"" { getline; gsub(/"/, "", $3); print $3 }' Cargo.lock)
TOOLS=${OILFILM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/oilfilm}/tools
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"
mkdir -p "$TOOLS/bin"
export TRUNK_SKIP_VERSION_CHECK=true

say() { printf '==> %s\n' "$*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }
can_use_apt() { [ "$(id -u)" = 0 ] && has apt-get; }

# Jobs that run side by side wait for each other here.
apt_get() { DEBIAN_FRONTEND=noninteractive flock "$TOOLS/apt.lock" apt-get -y -qq "$@" >/dev/null; }

apt_refresh() {
  [ -n "${APT_IS_FRESH:-}" ] || apt_get update
  APT_IS_FRESH=1
}

apt_install() {
  say "Installing $* with apt"
  apt_refresh
  apt_get install --no-install-recommends "$@"
}

# beside COMMAND…: runs it in the background, on whatever the foreground leaves of the cores.
# `finish` waits for all of them, prints their output, and fails if one of them did.
BESIDE=()
beside() {
  local log
  log=$(mktemp)
  nice "$@" >"$log" 2>&1 &
  BESIDE+=("$! $log")
}

finish() {
  local job status=0
  for job in "${BESIDE[@]}"; do
    wait "${job%% *}" || status=$?
    cat "${job#* }"
    rm "${job#* }"
  done
  BESIDE=()
  return $status
}

has cargo || fail "Rust is needed: install it from https://rustup.rs"
has npm || fail "Node.js 20 or later is needed: install it from https://nodejs.org"

has_version() {
  [ "$("$1" --version 2>/dev/null | awk 'NR == 1 { sub(/^v/, "", $2); print $2 }')" = "$2" ]
}

# install_prebuilt COMMAND PACKAGE VERSION: from conda-forge, where there is a micromamba to ask.
install_prebuilt() {
  has micromamba || return
  say "Installing $2 $3 from conda-forge into $TOOLS"
  flock "$TOOLS/conda.lock" micromamba create -q -y -p "$TOOLS/$2" --override-channels -c conda-forge "$2=$3" >&2 &&
    ln -sf "$TOOLS/$2/bin/$1" "$TOOLS/bin"
}

# Debug builds of the tools compile three times sooner, and run fast enough.
compile_tool() {
  say "Compiling $1 $2 into $TOOLS (once; a few minutes)"
  cargo install --quiet --debug --config profile.dev.debug=false --force --root "$TOOLS" "${@:3}" "$1@$2"
}

# install_tool NAME VERSION [OPTION FOR CARGO…]
install_tool() {
  has_version "$1" "$2" || install_prebuilt "$1" "$1" "$2" || compile_tool "$1" "$2" --locked "${@:3}"
}

install_node_packages() {
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "Installing the Node packages"
  npm ci --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed-lock
}

has_debian_rust() { [ -x /usr/bin/cargo ] && has wasm-ld-19 && dpkg -s rust-web-src >/dev/null 2>&1; }

# The one place that decides how Rust reaches wasm32. Sets WASM_ENV, the environment to build in, and
# WASM_LD, its linker.
find_wasm_toolchain() {
  WASM_FLAGS="-C target-feature=+simd128"
  WASM_ENV=("RUSTFLAGS=$WASM_FLAGS")
  WASM_LD=$(rustc --print target-libdir)/../bin/gcc-ld/wasm-ld
  export WASM_LD
  [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ] && return
  if ! has_debian_rust && can_use_apt && apt_refresh && apt-cache show rustc-web >/dev/null 2>&1; then
    apt_install rustc-web cargo-web rust-web-src lld-19
  fi
  if has_debian_rust; then
    # Debian ships no wasm32 standard library for this compiler, so cargo builds one.
    WASM_LD=wasm-ld-19
    WASM_ENV+=(
      "PATH=$TOOLS/bin:$PWD/node_modules/.bin:/usr/bin:$PATH"
      RUSTC_BOOTSTRAP=1
      "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
      "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$WASM_LD"
    )
  else
    say "Adding the wasm32 target with rustup"
    rustup target add wasm32-unknown-unknown
  fi
}

with_wasm() { env "${WASM_ENV[@]}" "$@"; }

# Its default features only add TLS to its test runner.
install_bindgen() {
  has_version wasm-bindgen "$BINDGEN_VERSION" ||
    compile_tool wasm-bindgen-cli "$BINDGEN_VERSION" --no-default-features --bin wasm-bindgen
}

install_mdbook() { install_tool mdbook "$MDBOOK_VERSION" --no-default-features --features search; }

install_release_tools() {
  install_tool trunk "$TRUNK_VERSION"
  # Else it is the Node package's, of the same version, which takes three times as long.
  [ -x "$TOOLS/bin/wasm-opt" ] || install_prebuilt wasm-opt binaryen "$BINARYEN_VERSION" || true
}

install_browser() {
  node scripts/lib/chromium.js >/dev/null && return
  if can_use_apt; then
    apt_install chromium-headless-shell
  else
    say "Downloading Chromium for the browser tests (or set CHROMIUM to your own)"
    playwright-core install chromium
  fi
}

install_zip() {
  has zip && has unzip && return
  can_use_apt || fail "zip and unzip are needed: install them with your package manager"
  apt_install zip unzip
}

install_firefox() {
  if ! has firefox && ! has firefox-esr; then
    can_use_apt || fail "Firefox is needed: install it with your package manager"
    apt_install firefox-esr
  fi
  has geckodriver || install_tool geckodriver "$GECKODRIVER_VERSION"
}

install_webkit() {
  has WebKitWebDriver && has xvfb-run && return
  can_use_apt || fail "WebKitWebDriver and xvfb are needed: install them with your package manager"
  apt_install webkit2gtk-driver xvfb xauth
}
