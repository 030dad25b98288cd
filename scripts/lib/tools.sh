# Installs what the build lacks, once, into a per-user cache. Sourced from the project's root.

TRUNK_VERSION=0.21.14
MDBOOK_VERSION=0.5.4
GECKODRIVER_VERSION=0.37.1
BINDGEN_VERSION=$(awk '$0 == "name = \"wasm-bindgen\"" { getline; gsub(/"/, "", $3); print $3 }' Cargo.lock)
TOOLS=${OILFILM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/oilfilm}/tools
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"
export TRUNK_SKIP_VERSION_CHECK=true

say() { printf '==> %s\n' "$*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }
can_use_apt() { [ "$(id -u)" = 0 ] && has apt-get; }

apt_refresh() {
  [ -n "${APT_IS_FRESH:-}" ] || apt-get update -qq >&2
  APT_IS_FRESH=1
}

apt_install() {
  say "Installing $* with apt"
  apt_refresh
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

has cargo || fail "Rust is needed: install it from https://rustup.rs"
has npm || fail "Node.js 20 or later is needed: install it from https://nodejs.org"

# Debug builds of the tools compile three times sooner, and run fast enough.
install_cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  [ "$("$command" --version 2>/dev/null | awk 'NR == 1 { sub(/^v/, "", $2); print $2 }')" = "$version" ] && return
  say "Compiling $crate $version into $TOOLS (once; a few minutes)"
  cargo install --quiet --debug --force --root "$TOOLS" "$@" "$crate@$version"
}

install_node_packages() {
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "Installing the Node packages"
  npm ci --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed-lock
}

has_debian_rust() { [ -x /usr/bin/cargo-clippy ] && has wasm-ld-19 && dpkg -s rust-web-src >/dev/null 2>&1; }

# The one place that decides how Rust reaches wasm32. Sets WASM_ENV, the environment to build in, and
# WASM_LD, its linker.
find_wasm_toolchain() {
  WASM_FLAGS="-C target-feature=+simd128"
  WASM_ENV=("RUSTFLAGS=$WASM_FLAGS")
  WASM_LD=$(rustc --print target-libdir)/../bin/gcc-ld/wasm-ld
  export WASM_LD
  [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ] && return
  if ! has_debian_rust && can_use_apt && apt_refresh && apt-cache show rustc-web >/dev/null 2>&1; then
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-19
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

# What a quick build needs. wasm-bindgen's default features only add TLS to its test runner.
install_build_tools() {
  install_cargo_tool wasm-bindgen wasm-bindgen-cli "$BINDGEN_VERSION" --no-default-features &
  local bindgen_job=$!
  install_node_packages
  install_cargo_tool mdbook mdbook "$MDBOOK_VERSION" --locked --no-default-features --features search
  find_wasm_toolchain
  wait "$bindgen_job"
}

install_trunk() { install_cargo_tool trunk trunk "$TRUNK_VERSION" --locked; }

install_browser() {
  node scripts/lib/chromium.js >/dev/null && return
  if can_use_apt; then
    apt_install chromium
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
  has geckodriver || install_cargo_tool geckodriver geckodriver "$GECKODRIVER_VERSION" --locked
}

install_webkit() {
  has WebKitWebDriver && has xvfb-run && return
  can_use_apt || fail "WebKitWebDriver and xvfb are needed: install them with your package manager"
  apt_install webkit2gtk-driver xvfb xauth
}
