# Cargo, and the crates that the Rust specs and the recorder are tested against.
if ! has cargo; then
  if has apt-get; then system_install cargo rustfmt; else system_install rust; fi
fi
if ! rustfmt --version >/dev/null 2>&1; then
  if has rustup; then
    announce rustfmt "rustup component add rustfmt"
    rustup component add rustfmt
  else
    system_install rustfmt
  fi
fi
if [ ! -d "$TOOLS/rust/vendor/shlex" ]; then
  mkdir -p "$TOOLS/rust/src"
  touch "$TOOLS/rust/src/lib.rs"
  printf '[package]\nname = "fetch"\nversion = "0.0.0"\n\n[dependencies]\nheck = "=0.5.0"\nshlex = "=1.3.0"\nstrsim = "=0.11.1"\n\n[workspace]\n' >"$TOOLS/rust/Cargo.toml"
  (cd "$TOOLS/rust" && cargo vendor --quiet >/dev/null)
fi
