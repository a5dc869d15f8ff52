//! The peers whose tables are built at compile time. The build script writes them.

workloads::include_tables!();

/// An entry of a gperf table.
#[repr(C)]
struct GperfEntry {
    name: *const u8,
    value: u32,
}
