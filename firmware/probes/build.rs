//! Links the probes like the example, and `in-ram` with `ram.x` as well.

#[path = "../shell/build.rs"]
mod shell;

fn main() -> std::io::Result<()> {
    // The first pattern that matches a section wins, so this script comes first.
    println!("cargo::rustc-link-arg-bin=in-ram=-T{}/ram.x", env!("CARGO_MANIFEST_DIR"));
    shell::main()
}
