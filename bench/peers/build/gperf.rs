//! GNU gperf, whose tables are C.

use anyhow::{Context, Result, ensure};
use std::process::Command;
use workloads::{KeySet, data, generate};

pub fn compile(set: &KeySet) -> Result<()> {
    let name = format!("gperf_{}", set.workload.name);
    let entries = set.lines(",").replace(",\n", "\n");
    let input = format!(
        "%{{\n#include <stddef.h>\n#include <string.h>\n%}}\n\
         struct entry {{ const char *name; unsigned value; }};\n%%\n{entries}"
    );
    let input = generate::write(&format!("{name}.gperf"), &input)?;
    let output = input.with_extension("c");
    let status = Command::new(data::path("usr/bin/gperf"))
        .args(["--struct-type", "--readonly-tables", "--compare-lengths"])
        .arg(format!("--lookup-function-name={name}"))
        .arg(format!("--output-file={}", output.display()))
        .arg(input)
        .status()
        .context("cannot start gperf; `cargo xtask bench data` fetches it")?;
    ensure!(status.success(), "gperf ended with {status}");
    let mut compiler = cc::Build::new();
    Ok(compiler.file(output).warnings(false).try_compile(&name)?)
}

/// Each lookup is a call into C, as it would be for any Rust program. With `--compare-lengths`,
/// gperf's code reads only the bytes that it is given.
pub fn entrant(set: &KeySet) -> String {
    let name = format!("gperf_{}", set.workload.name);
    let call = format!("unsafe {{ {name}(key.as_ptr(), key.len()) }}");
    format!(
        r#"#[repr(C)]
        struct Entry {{ name: *const u8, value: u32 }}
        unsafe extern "C" {{
            fn {name}(key: *const u8, length: usize) -> Option<&'static Entry>;
        }}"#
    ) + &generate::entrant("gperf", &format!(r#"map "call" => {call}.map(|entry| &entry.value)"#))
}
