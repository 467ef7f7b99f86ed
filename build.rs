//! Records the target triple, which the cc crate needs at run time to find a C compiler.

fn main() {
    let target = std::env::var("TARGET").expect("cargo sets TARGET for build scripts");
    println!("cargo::rustc-env=SOFTY2C_TARGET={target}");
    println!("cargo::rerun-if-changed=build.rs");
}
