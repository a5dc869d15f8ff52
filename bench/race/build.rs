//! Records the compiler's version, for the heading of each report.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut rustc = std::process::Command::new(std::env::var("RUSTC")?);
    let version = String::from_utf8(rustc.arg("--version").output()?.stdout)?;
    println!("cargo::rustc-env=RUSTC_VERSION={}", version.trim());
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
