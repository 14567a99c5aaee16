//! Asks the compiler's version. The crate builds with Rust 1.85, and uses what later releases add.

use std::process::Command;

/// AVX-512 came with 1.89, as did all the hints but one, which came with 1.95.
const RELEASES: [u32; 2] = [89, 95];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let minor = minor_version().unwrap_or_else(|| {
        println!("cargo::warning=rustc did not tell its version, so AVX-512 is left out");
        0
    });
    for release in RELEASES {
        println!("cargo::rustc-check-cfg=cfg(since_1_{release})");
        if minor >= release {
            println!("cargo::rustc-cfg=since_1_{release}");
        }
    }
}

/// The 95 of `rustc 1.95.0`. A nightly may lack what its release will have, so it counts as the one before.
fn minor_version() -> Option<u32> {
    let output = Command::new(std::env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    Some(minor - u32::from(version.contains("nightly")))
}
